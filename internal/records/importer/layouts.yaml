# Files whose headings alone would be misread or asked about. A file has a layout if it has every heading in known_by,
# and the first that fits is used. Its other headings are read as in any file. A layout is for files of customers,
# unless its `kind` is `orders`.
#
# A column holds a field, or `points` or `money`: the balance in the program's asset of that kind.
# Rows are customers, unless they are `lots`, `cards` or `transactions`. A log of transactions is refused.

- name: Scrip's customers
  known_by: [customer_id, member_code, asset, balance, pending_until, debt]
  rows: lots
  ours: true
  columns: {debt: debt, held: held, frozen: frozen}

- name: Scrip's balances
  known_by: [customer_id, asset, balance, available, pending, debt]
  ours: true
  columns: {available: ignore, value: ignore, pending: pending, debt: debt, held: held, frozen: frozen}
  note: An export of balances has no expiry dates, so each balance gets a whole lifetime. The export of customers has them.

- name: Scrip's transactions
  known_by: [transaction_id, customer_id, balance_after]
  rows: transactions

- name: LoyaltyLion's customers
  known_by: [Points approved, Points spent]
  columns: {Points approved: points, Points total: ignore, Total points: ignore, Merchant ID: customer_id}

- name: Square's customer directory
  known_by: [Square Customer ID, Creation Source]
  columns: {Square Customer ID: customer_id}

- name: Shopify's gift cards
  known_by: [Id, Customer Name, Current Balance, "Enabled?"]
  rows: cards
  columns: {Current Balance: money}

- name: Shopify's store credit transactions
  known_by: [Credited store credit value, Debited store credit value, Store credit event]
  rows: transactions

- name: Shopify's store credit summary
  known_by: [Ending store credit balance]
  columns: {Ending store credit balance: money, Starting store credit balance: ignore}

- name: Loyverse's customers
  known_by: [Customer ID, Customer code, Points balance]
  columns: {Points balance: points, Customer code: member_code}

- name: WooCommerce Points and Rewards' log
  known_by: [user_id, points, user_points_id]
  rows: transactions

- name: WooCommerce Points and Rewards' points
  known_by: [user_id, points, points_balance, order_id]
  rows: lots
  columns: {id: ignore, user_id: customer_id, points: ignore, points_balance: points}

- name: WPLoyalty's users
  known_by: [user_email, points, used_total_points, earn_total_point]
  columns: {id: ignore, user_email: email_key, points: points}

- name: myCred's log
  known_by: [user_id, creds, ctype]
  rows: transactions

- name: myCred's log
  known_by: [Reference, Date, Entry]
  rows: transactions

- name: TeraWallet's transactions
  known_by: [user_id, type, amount, details]
  rows: transactions

- name: Wallet System's transactions
  known_by: [User Id, Amount, Transaction Type]
  rows: transactions

- name: Wallet System's balances
  known_by: [User Id, Wallet Balance]
  columns: {Wallet Balance: money}

# Points are money in a gift card or an eWallet, so the option asset says which they are.
- name: Odoo's loyalty cards
  known_by: [Code, Partner, Points]
  rows: cards
  columns: {Code: ignore, Partner: name, Partner/ID: customer_id, Partner/Email: email, Partner/Phone: phone, Points: balance, Balance: ignore}

- name: Odoo's loyalty cards
  known_by: [code, partner_id, points]
  rows: cards
  columns:
    {code: ignore, partner_id: name, partner_id/id: customer_id, partner_id/email: email, partner_id/phone: phone, points: balance, points_display: ignore}

- name: Moka's customers
  known_by: [Amount Lifetime, Current Point Balance]
  columns: {Current Point Balance: points}

- name: DealPOS's customers
  known_by: [Code, LoyaltyPoint, LoyaltyPointExpiryDate]
  columns: {Code: customer_id, LoyaltyPoint: points, LoyaltyPointExpiryDate: expires_at}

# An order's own values are on its first line only, and its discount includes those of its lines.
- name: Shopify's orders
  kind: orders
  known_by: [Name, Lineitem quantity]
  columns: {Name: order_id, Id: ignore, Discount Amount: order_discount, Lineitem discount: ignore, Subtotal: ignore}
