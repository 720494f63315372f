// There is no Go here. This file keeps node_modules out of the main module's ./... pattern.
module scrip-typescript

go 1.26
