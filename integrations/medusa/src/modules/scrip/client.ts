// The build bundles the client into this file, so that the plugin has no dependency for a store to install.
export { Refusal, Scrip, Unanswered, type Call } from "scrip-client"
