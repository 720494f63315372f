import "./redemptions.test"
import "./amounts.test"
import "./orders.test"
// This comes last, as it ends by killing Medusa.
import "./outages.test"
