const js = require("@eslint/js");

// The type checker finds undefined names, and knows the browser's own.
module.exports = [js.configs.recommended, { rules: { "no-undef": "off", eqeqeq: "error", "prefer-const": "error" } }];
