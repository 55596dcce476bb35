import { lazy } from "../../base/widgets/lazy";

export const FilePanel = lazy(async () => (await import("./FilePanel")).FilePanel);
export const Terminals = lazy(async () => (await import("./Terminals")).Terminals);
