// There is no Go here. This file keeps node_modules out of the main module's ./... pattern.
module scrip-medusa

go 1.26
