// The entry of the server that is bundled with the extension.
import { serve } from "../../lsp/src/index.ts";

serve();
