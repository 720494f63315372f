package main

import (
	"archive/zip"
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const mostImportMegabytes = 100

// files measures the command's imports and exports at two sizes, and the server under the largest files that it takes.
func files(ctx context.Context, r *rig.Rig, out *table) error {
	folder, err := os.MkdirTemp("", "scrip-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	sizes, file := [2]int{*entries / 10, *entries}, filepath.Join(folder, "members.csv")
	out.heading("scrip, once", fmt.Sprint(sizes[0], " rows"), fmt.Sprint(sizes[1], " rows"), "ratio", "target")
	for _, kind := range []struct {
		heading  string
		row      func(i int) string
		commands [][]string
	}{
		{"customer_id,name,phone,email,points,expires_at", func(i int) string {
			return fmt.Sprintf("%08d,Member %[1]d,202%d,m%[1]d@example.com,%[3]d,2037-%02d-%02d", i, 2000000+i, i%5000+1, i%12+1, i%28+1)
		}, [][]string{{"import", "customers", file}, {"export", "customers", "--format", "xlsx"}}},
		// Each customer has two rows, with two spellings of their phone.
		{"Phone,Point Balance", func(i int) string {
			return fmt.Sprintf("%s202%d,%d", strings.Repeat("+1", i%2), 2000000+i/2, i%5000+1)
		}, [][]string{{"import", "customers", file, "--sum"}}},
	} {
		runs := make([][2]run, len(kind.commands))
		for i, size := range sizes {
			in, err := r.Install(ctx, rules)
			if err == nil {
				err = os.WriteFile(file, []byte(rows(kind.heading, size, kind.row)), 0o600)
			}
			for c := 0; c < len(kind.commands) && err == nil; c++ {
				log.Printf("%s of %d rows", kind.commands[c][0], size)
				runs[c][i], err = runCommand([]string{"DATABASE_URL=" + in.DatabaseURL}, append(kind.commands[c], "-b", in.BusinessID.String())...)
			}
			if err != nil {
				return err
			}
		}
		for c, both := range runs {
			small, large := both[0], both[1]
			ratio := large.took.Seconds() / small.took.Seconds()
			out.row(strings.Replace(strings.Join(kind.commands[c], " "), " "+file, "", 1), small.String(), large.String(), fmt.Sprintf("%.1f×", ratio),
				verdict(ratio <= 12 && large.megabytes <= mostImportMegabytes, "within 12× and %d MB", mostImportMegabytes))
		}
	}
	return uploads(ctx, r, out)
}

// rows is a table whose records come in no order.
func rows(heading string, size int, row func(i int) string) string {
	var text strings.Builder
	text.WriteString(heading + "\n")
	for n := range size {
		text.WriteString(row(n*7919%size) + "\n")
	}
	return text.String()
}

type run struct {
	took      time.Duration
	megabytes float64
}

func (r run) String() string { return fmt.Sprintf("%.0f s, %.0f MB", r.took.Seconds(), r.megabytes) }

// runCommand watches the process's own peak, since that which the system reports at its end includes this one's.
func runCommand(env []string, args ...string) (measured run, _ error) {
	command, err := testkit.Command(env, "scrip", args...)
	if err != nil {
		return measured, err
	}
	var complaints strings.Builder
	command.Stdout, command.Stderr = io.Discard, &complaints
	began, ended := time.Now(), make(chan error, 1)
	if err := command.Start(); err != nil {
		return measured, err
	}
	go func() { ended <- command.Wait() }()
	for {
		select {
		case err := <-ended:
			if measured.took = time.Since(began); err != nil {
				err = fmt.Errorf("%w: %.500s", err, complaints.String())
			}
			return measured, err
		case <-time.After(10 * time.Millisecond):
			measured.megabytes = max(measured.megabytes, peakMegabytesOf(command.Process.Pid))
		}
	}
}

// uploads has a fresh server check each of the largest files, alone and then as many at once as it will.
func uploads(ctx context.Context, r *rig.Rig, out *table) error {
	const count = 1_000_000
	note := strings.Repeat("x", edge.MaxUploadBytes/count-len("00000000,1,\n"))
	workbook, err := largestWorkbook()
	if err != nil {
		return err
	}
	out.heading("scrip serve, peak memory", "idle", "checking one", "two at once")
	for _, file := range []struct{ name, content string }{
		{"CSV", rows("customer_id,points,note", count, func(i int) string { return fmt.Sprintf("%08d,1,%s", i, note) })}, {"xlsx", workbook},
	} {
		s, err := serve(ctx, r, rules)
		if err != nil {
			return err
		}
		log.Printf("uploading %s", file.name)
		cells := []string{fmt.Sprintf("%s of %.1f MiB", file.name, float64(len(file.content))/(1<<20))}
		for atOnce := range 3 {
			var senders errgroup.Group
			for range atOnce {
				senders.Go(func() error {
					return rig.Request{Route: "POST /v1/imports?dry_run=true", Bearer: s.Keys[tenant.Manager], Body: file.content}.Require(ctx, s.URL())
				})
			}
			if err := senders.Wait(); err != nil {
				return err
			}
			cells = append(cells, fmt.Sprintf("%.0f MB", s.peakMegabytes()))
		}
		if out.row(cells...); s.Stop() != nil {
			return errors.New("the server did not stop cleanly")
		}
	}
	return nil
}

// largestWorkbook is just within the limits on a workbook's size and on its distinct text.
func largestWorkbook() (string, error) {
	const count, textBytes, randomBytes = 1_000_000, 46, 28
	var file strings.Builder
	archive := zip.NewWriter(&file)
	var failure error
	part := func(name, head string, each func(i int) string, tail string) {
		created, err := archive.Create(name)
		if failure = errors.Join(failure, err); err != nil {
			return
		}
		w := bufio.NewWriter(created)
		_, _ = w.WriteString(head) // Flush reports the error.
		for i := 1; each != nil && i <= count; i++ {
			_, _ = w.WriteString(each(i))
		}
		_, _ = w.WriteString(tail)
		failure = errors.Join(failure, w.Flush())
	}
	part("xl/workbook.xml", `<workbook><sheets><sheet name="Members" id="a"/></sheets></workbook>`, nil, "")
	part("xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Type="/worksheet" Target="a.xml"/>`+
		`<Relationship Id="b" Type="/sharedStrings" Target="b.xml"/></Relationships>`, nil, "")
	part("xl/b.xml", `<sst>`, func(int) string {
		return `<si><t>` + secret.Code(randomBytes/2) + secret.Code(randomBytes/2) + strings.Repeat("x", textBytes-randomBytes) + `</t></si>`
	}, `</sst>`)
	part("xl/a.xml", `<worksheet><sheetData><row><c t="str"><v>customer_id</v></c><c t="str"><v>name</v></c><c t="str"><v>points</v></c></row>`, func(i int) string {
		return fmt.Sprintf(`<row r="%d"><c><v>%d</v></c><c t="s"><v>%d</v></c><c><v>%d</v></c></row>`, i+1, i, i-1, i%5000+1)
	}, `</sheetData></worksheet>`)
	err := errors.Join(failure, archive.Close())
	return file.String(), err
}
