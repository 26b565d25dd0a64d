/** What a page with nothing of Tumblebox's but its engine can reach. */
export { box, quad } from "../../client/geometry/shapes.ts";
export { createInspector } from "../../client/graph/create_inspector.ts";
export { Engine } from "../../client/render/engine.ts";
