// Package value is the ways in which value moves, other than selling and refunding.
//
//   - movement grants, rewards, spends, transfers and reverses
//   - conversion turns one asset into another
//   - withdrawal pays value out as money
//   - adjustment corrects a balance by hand
//   - expiry is the daily job
//   - milestone awards badges and their bonuses, and takes them back
//   - referral rewards a customer who brings a friend, and the friend
//   - welcome and birthday reward a member for joining, and once a year
//   - merge makes two customers one
//   - storecredit reads store credit for the compatible routes
//
// They may import each other, people, core, platform and models.
package value
