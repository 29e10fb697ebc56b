// Just enough of each host's plugin type to fit its configuration. The hosts' own types, and unplugin's, would make
// users install every host or set `skipLibCheck`.

export interface RollupPlugin {
  name: string;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

export interface WebpackPlugin {
  apply(compiler: object): void;
}

export interface RsbuildPlugin {
  name: string;
  setup(api: object): void | Promise<void>;
}

export interface BunPlugin {
  name: string;
  setup(build: object): void;
}
