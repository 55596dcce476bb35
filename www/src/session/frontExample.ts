/** The question of the front page. The build reads this file too, to make the page's still picture. */

export const FRONT_FILE = "pumps.json";
export const FRONT_CHOICE = { problem: "parametric-max-flow", algorithm: "bipush" };
