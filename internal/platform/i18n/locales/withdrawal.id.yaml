refusal:
  not_withdrawable: "{{.asset}} tidak dapat dicairkan."
  not_verified: "Hanya pelanggan terverifikasi yang dapat mencairkan saldo."
  wrong_withdrawal_status: "Pencairan berstatus {{.status}}; tindakan ini memerlukan status {{.needed}}."
