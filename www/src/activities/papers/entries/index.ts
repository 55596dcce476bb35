import { bipush } from "./bipush";
import { cutTree } from "./cutTree";
import { minFlow } from "./minFlow";
import { overTime } from "./overTime";
import { pushRelabel } from "./pushRelabel";

export const PAPERS = [pushRelabel, bipush, minFlow, overTime, cutTree];
