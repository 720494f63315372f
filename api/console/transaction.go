package console

func transactionRoutes(routes) {}
