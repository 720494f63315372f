// Package commerce is selling and refunding.
//
//   - item reads the lines of a cart or an order
//   - giftcard keeps gift cards and their codes
//   - cart keeps carts and their redemptions, and says what it needs of a storefront
//   - past describes orders that have already happened, and matches returns to their sales
//   - order completes, settles and refunds sales, from carts and tills alike
//
// They may import each other, value, people, core, platform and models. They name no other
// company's system: that belongs in connect.
package commerce
