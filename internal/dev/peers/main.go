//go:build linux

// Peers measures antscope side by side with other programs, given the path of
// each, and prints the tables of docs/performance.md. It builds none of them.
//
//	go run ./internal/dev/peers -antscope ./antscope -acotsp PATH -faco PATH -lkh PATH -irace PATH -data FOLDER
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
	onPage  bool // Whether docs/performance.md has its table.
}

var parts = []part{
	{name: "tours", peer: "acotsp", measure: toursPerSecond, onPage: true},
	{name: "3opt", peer: "acotsp", measure: withThreeOpt, onPage: true},
	{name: "rules", peer: "acotsp", measure: meanLengths},
	{name: "faco", peer: "faco", measure: againstFocusedACO, onPage: true},
	{name: "lkh", peer: "lkh", measure: againstLKH, onPage: true},
	{name: "irace", peer: "irace", measure: againstIrace, onPage: true},
	{name: "threads", measure: threadSpeedUp, onPage: true},
	{name: "large", measure: largeInstance, onPage: true},
}

func main() {
	log.SetFlags(0)
	paths := map[string]*string{
		"antscope": flag.String("antscope", "./antscope", "the antscope binary"),
		"acotsp":   flag.String("acotsp", "", "the ACOTSP binary"),
		"faco":     flag.String("faco", "", "the FocusedACO binary"),
		"lkh":      flag.String("lkh", "", "the LKH binary"),
		"irace":    flag.String("irace", "", "the irace program, in the bin folder of its R package"),
		"data":     flag.String("data", "", "the folder of TSPLIB files"),
	}
	only := flag.String("only", strings.Join(partNames(), ","), "the parts to run")
	page := flag.String("write", "", "a page whose tables to replace, such as docs/performance.md")
	tunings := flag.Int("tunings", 3, "how often each tuner tunes on each instance, in the part irace")
	flag.Parse()
	if *tunings < 1 {
		log.Fatal("-tunings must be 1 or more")
	}

	chosen := chooseParts(*only)
	b := &bench{paths: neededPaths(chosen, paths), tunings: *tunings}
	b.folder = must(os.MkdirTemp("", "peers"))
	defer os.RemoveAll(b.folder)
	for _, p := range chosen {
		section := fmt.Sprintf("<!-- %s -->\n%s<!-- end -->", p.name, p.measure(b))
		fmt.Print(section, "\n\n")
		if *page != "" && p.onPage {
			replaceSection(*page, p.name, section)
		}
	}
}

func partNames() []string {
	var names []string
	for _, p := range parts {
		names = append(names, p.name)
	}
	return names
}

// chooseParts returns the parts whose names are in a list with commas.
func chooseParts(list string) []part {
	names := partNames()
	var chosen []part
	for name := range strings.SplitSeq(list, ",") {
		i := slices.Index(names, name)
		if i < 0 {
			log.Fatalf("there is no part %q; choose from %s", name, strings.Join(names, ", "))
		}
		chosen = append(chosen, parts[i])
	}
	return chosen
}

// neededPaths checks the paths that some parts need, and returns them as absolute paths by the name of the flag.
func neededPaths(chosen []part, given map[string]*string) map[string]string {
	paths := map[string]string{}
	for _, p := range chosen {
		needed := []string{"antscope", "data"}
		if p.peer != "" {
			needed = append(needed, p.peer)
		}
		for _, name := range needed {
			path := *given[name]
			if _, err := os.Stat(path); err != nil {
				log.Fatalf("part %s needs a path for -%s: %v", p.name, name, err)
			}
			paths[name] = must(filepath.Abs(path))
		}
	}
	return paths
}

// replaceSection replaces all from the comment <!-- name --> of a page to the next <!-- end -->.
func replaceSection(page, name, section string) {
	pattern := regexp.MustCompile(`(?s)<!-- ` + name + ` -->\n.*?<!-- end -->`)
	old := must(os.ReadFile(page))
	if !pattern.Match(old) {
		log.Fatalf("%s has no section <!-- %s -->", page, name)
	}
	updated := pattern.ReplaceAllLiteral(old, []byte(section))
	check(os.WriteFile(page, updated, 0o644))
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
