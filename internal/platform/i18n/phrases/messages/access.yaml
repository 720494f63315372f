"must be left out of a sale that has a customer": "tidak boleh diisi pada penjualan yang memiliki pelanggan"
"must be a customer's own ID, not %q": "harus ID pelanggan itu sendiri, bukan %s"
"must not begin with %s": "tidak boleh diawali %s"
