//go:build linux

// Peers measures antscope side by side with other solvers, given the path of
// each binary, and prints the tables of docs/performance.md.
//
//	go run ./internal/dev/peers -antscope ./antscope -acotsp PATH -faco PATH -lkh PATH -data FOLDER
//
// The programs take turns, and each is timed as a whole process. With -only it runs some of the
// parts, and needs only their peers. With -write it also puts the tables into that page.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A part is one comparison.
type part struct {
	name    string
	peer    string // The flag that names the other program, or "".
	measure func(b *bench) table
}

var parts = slices.Concat(acotspParts, []part{
	{"faco", "faco", againstFocusedACO},
	{"lkh", "lkh", againstLKH},
	{"threads", "", twoThreads},
	{"large", "", largeInstance},
})

func main() {
	log.SetFlags(0)
	var names []string
	for _, p := range parts {
		names = append(names, p.name)
	}
	paths := map[string]*string{
		"antscope": flag.String("antscope", "./antscope", "the antscope binary"),
		"acotsp":   flag.String("acotsp", "", "the ACOTSP binary"),
		"faco":     flag.String("faco", "", "the FocusedACO binary"),
		"lkh":      flag.String("lkh", "", "the LKH binary"),
		"data":     flag.String("data", "", "the folder of TSPLIB files"),
	}
	only := flag.String("only", strings.Join(names, ","), "the parts to run")
	page := flag.String("write", "", "a page whose tables to replace, such as docs/performance.md")
	flag.Parse()

	b := &bench{paths: map[string]string{}}
	var chosen []part
	for name := range strings.SplitSeq(*only, ",") {
		i := slices.Index(names, name)
		if i < 0 {
			log.Fatalf("there is no part %q; choose from %s", name, strings.Join(names, ", "))
		}
		chosen = append(chosen, parts[i])
		for _, needed := range []string{"antscope", "data", parts[i].peer} {
			if path, named := paths[needed]; named {
				if _, err := os.Stat(*path); err != nil {
					log.Fatalf("part %s needs a path for -%s: %v", name, needed, err)
				}
				b.paths[needed] = must(filepath.Abs(*path))
			}
		}
	}
	b.folder = must(os.MkdirTemp("", "peers"))
	defer os.RemoveAll(b.folder)
	for _, p := range chosen {
		text := p.measure(b).String()
		fmt.Printf("<!-- %s -->\n%s<!-- end -->\n\n", p.name, text)
		if *page != "" && p.name != "rules" { // A test keeps those means, and no page.
			replace(*page, p.name, text)
		}
	}
}

// replace puts text between the comments <!-- name --> and <!-- end --> of a page.
func replace(page, name, text string) {
	section := regexp.MustCompile(`(?s)<!-- ` + name + ` -->\n.*?<!-- end -->`)
	old := must(os.ReadFile(page))
	if !section.Match(old) {
		log.Fatalf("%s has no section <!-- %s -->", page, name)
	}
	check(os.WriteFile(page, section.ReplaceAllLiteral(old, []byte("<!-- "+name+" -->\n"+text+"<!-- end -->")), 0o644))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
