// Licences prints the notices of all that a released binary holds, for `antscope licences`. Run it at the root:
//
//	go run ./internal/dev/licences > internal/cli/licences.txt
package main

import (
	"embed"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
)

// kept holds the notices that no module brings. The first line of each says what it covers.
//
//go:embed notices
var kept embed.FS

// A notice is a text, and what it covers.
type notice struct {
	covers []string
	text   string
}

func main() {
	notices, err := gather()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(document(notices))
}

func gather() ([]notice, error) {
	own, err := os.ReadFile("LICENSE")
	if err != nil {
		return nil, fmt.Errorf("%w; run this at the root of the repository", err)
	}
	notices := []notice{{[]string{"antscope"}, string(own)}}
	files, _ := kept.ReadDir("notices") // What is embedded can be read.
	for _, file := range files {
		data, _ := kept.ReadFile("notices/" + file.Name())
		covers, text, _ := strings.Cut(string(data), "\n")
		notices = append(notices, notice{[]string{covers}, text})
	}
	modules, err := linkedModules()
	if err != nil {
		return nil, err
	}
	for _, m := range modules {
		found, err := m.notices()
		if err != nil {
			return nil, err
		}
		isKept := slices.ContainsFunc(notices, func(n notice) bool { return n.covers[0] == m.String() })
		if found == nil && !isKept {
			return nil, fmt.Errorf("%v has no licence file; find its terms, and add them to internal/dev/licences/notices", m)
		}
		notices = append(notices, found...)
	}
	return notices, nil
}

// document prints each text once, beneath all that it covers.
func document(notices []notice) string {
	var merged []notice
	for _, n := range notices {
		n.text = strings.Trim(strings.ReplaceAll(n.text, "\r\n", "\n"), "\n")
		same := func(other notice) bool { return slices.Equal(strings.Fields(other.text), strings.Fields(n.text)) }
		if i := slices.IndexFunc(merged, same); i >= 0 {
			merged[i].covers = append(merged[i].covers, n.covers...)
		} else {
			merged = append(merged, n)
		}
	}
	var out strings.Builder
	out.WriteString("The licences of antscope, and of the code, fonts and data in its builds for\nLinux, macOS and Windows.\n")
	rule := strings.Repeat("=", 79)
	for _, n := range merged {
		fmt.Fprintf(&out, "\n%s\n%s\n%[1]s\n\n%[3]s\n", rule, strings.Join(n.covers, "\n"), n.text)
	}
	return out.String()
}
