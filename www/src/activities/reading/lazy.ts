/** The code of these components is fetched when they are first shown, because most visits open no file. */

import { lazy } from "../../base/widgets/lazy";

export const FilePanel = lazy(async () => (await import("./FilePanel")).FilePanel);
export const Terminals = lazy(async () => (await import("./Terminals")).Terminals);
