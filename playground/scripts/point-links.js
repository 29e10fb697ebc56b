// Points the tutorial's links at the playground that is served from an address. Run it in the repository's root.
import { readFileSync, writeFileSync } from "node:fs";

const PAGE = "docs/tutorial.md";

const address = URL.parse(process.argv[2]);
if (!address?.protocol.startsWith("http")) {
  console.error("Usage: node playground/scripts/point-links.js <address of the playground>");
  process.exit(1);
}
const home = address.origin + address.pathname;
const links = /^(\[step-\d+\]: )[^#\n]*/gm;
writeFileSync(
  PAGE,
  readFileSync(PAGE, "utf8").replace(links, (_, label) => label + home),
);
