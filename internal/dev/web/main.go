// Web builds antscope as one page for a browser. It needs only Go. Run it in the repository:
//
//	go run ./internal/dev/web -o antscope.html [--start LINE] [FILE...]
//
// Each FILE is a lesson, an instance or a saved run to pack into the page.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/safefile"
)

// options say what to build.
type options struct {
	output  string
	start   string // The command line of a link that has none.
	version string
	files   []string
}

func main() {
	var o options
	pflag.StringVarP(&o.output, "output", "o", "antscope.html", "the `FILE` to write")
	pflag.StringVar(&o.start, "start", "", "the command `LINE` for a link that has none, such as \"learn mine\"")
	pflag.StringVar(&o.version, "version", "", "the `VERSION` that the page says it is")
	pflag.Usage = func() {
		fmt.Fprint(os.Stderr, "Usage: go run ./internal/dev/web [flags] [LESSON.md | INSTANCE | SAVED.run]...\n\n")
		pflag.PrintDefaults()
	}
	pflag.Parse()
	o.files = pflag.Args()
	if err := run(o); err != nil {
		fmt.Fprintln(os.Stderr, "web:", err)
		os.Exit(1)
	}
}

func run(o options) error {
	for _, file := range o.files {
		if safefile.Same(file, o.output) {
			return errors.New(o.output + " is both packed and written; give -o another name")
		}
	}
	if _, err := safefile.Check(o.output); err != nil {
		return err
	}
	course, err := packCourse(o.start, o.files)
	if err != nil {
		return err
	}
	program, err := compile(o.version)
	if err != nil {
		return err
	}
	page, err := assemble(program, course)
	if err != nil {
		return err
	}
	if err := safefile.Write(o.output, page); err != nil {
		return err
	}
	fmt.Printf("Wrote %s, %.1f MB.\n", o.output, float64(len(page))/1e6)
	return nil
}
