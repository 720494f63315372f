// Package people is who acts.
//
//   - business keeps a business's settings, keys and versions of its program
//   - staff keeps those who sign in to the console
//   - auth turns a key or a token into an actor
//   - customer keeps members and works out their tiers
//   - notification tells them what has happened to their value
//
// They may import each other, core, platform and models.
package people
