/** The front page's run, which the build records. build/frontStill.ts writes this module. */
declare module "virtual:front-still" {
  const recorded: {
    menu: import("#wasm").Menu;
    overview: import("#wasm").Overview;
    /** The frame of the answer, encoded as a worker would send it. */
    frame: string;
  };
  export default recorded;
}
