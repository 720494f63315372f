// Package people is who acts.
//
//   - business keeps a business's settings, keys and versions of its program
//   - staff keeps those who sign in to the console
//   - auth turns a key or a token into an actor
//   - customer keeps and finds members, and works out their tiers
//   - notification tells them what has happened to their value
//   - outbox keeps mail until it is sent
//   - link makes the links that work once, and device signs a member's browser in with one
//   - throttle bounds strangers' tries
//
// They may import each other, core, platform and models.
package people
