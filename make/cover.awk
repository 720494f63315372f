# Sums a Go coverage profile by package, without generated files. Each test binary lists every block.
NR > 1 && $1 !~ /_templ\.go:/ {
	statements[$1] = $2
	if ($3 > 0) ran[$1] = 1
}

END {
	for (block in statements) {
		package = block
		sub(/\/[^\/]*$/, "", package)
		total[package] += statements[block]
		covered[package] += statements[block] * ran[block]
	}
	for (package in total) {
		printf "%-60s %5.1f%% of %d\n", package, 100 * covered[package] / total[package], total[package] | "sort"
		all += total[package]
		allCovered += covered[package]
	}
	close("sort")
	printf "%-60s %5.1f%% of %d\n", "hand-written statements", 100 * allCovered / all, all
	exit allCovered <= 0.8 * all
}
