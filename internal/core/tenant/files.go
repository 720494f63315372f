package tenant

// The permissions for files, and who has them besides an owner.
var (
	Import = permit("import files", Manager)
	Export = permit("export records", Manager)
)
