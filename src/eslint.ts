export { configs, default, meta, rules } from "./eslint/plugin.js";
