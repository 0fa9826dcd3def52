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

const extraNoticesFolder = "internal/dev/licences/notices"

// extraNotices holds the notices that no module brings. The first line of each says what it covers.
//
//go:embed notices
var extraNotices embed.FS

// A notice is a text, and what it covers.
type notice struct {
	covers []string
	text   string
}

func main() {
	notices, err := allNotices()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(document(notices))
}

func allNotices() ([]notice, error) {
	own, err := os.ReadFile("LICENSE")
	if err != nil {
		return nil, fmt.Errorf("%w; run this at the root of the repository", err)
	}
	notices := []notice{{[]string{"antscope"}, string(own)}}
	files, _ := extraNotices.ReadDir("notices") // What is embedded can be read.
	for _, file := range files {
		data, _ := extraNotices.ReadFile("notices/" + file.Name())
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
		hasExtra := slices.ContainsFunc(notices, func(n notice) bool { return n.covers[0] == m.String() })
		if found == nil && !hasExtra {
			return nil, fmt.Errorf("%v has no licence file; find its terms, and add them to %s", m, extraNoticesFolder)
		}
		notices = append(notices, found...)
	}
	return notices, nil
}

// mergeSameTexts joins the notices whose texts differ only in white space.
func mergeSameTexts(notices []notice) []notice {
	var merged []notice
	for _, n := range notices {
		n.text = strings.ReplaceAll(n.text, "\r\n", "\n")
		n.text = strings.Trim(n.text, "\n")
		words := strings.Fields(n.text)
		i := slices.IndexFunc(merged, func(other notice) bool {
			return slices.Equal(strings.Fields(other.text), words)
		})
		if i >= 0 {
			merged[i].covers = append(merged[i].covers, n.covers...)
		} else {
			merged = append(merged, n)
		}
	}
	return merged
}

// document prints each text once, beneath all that it covers.
func document(notices []notice) string {
	var out strings.Builder
	out.WriteString("The licences of antscope, and of the code, fonts and data in its builds for\n")
	out.WriteString("Linux, macOS and Windows.\n")
	rule := strings.Repeat("=", 79)
	for _, n := range mergeSameTexts(notices) {
		heading := strings.Join(n.covers, "\n")
		fmt.Fprintf(&out, "\n%s\n%s\n%s\n\n%s\n", rule, heading, rule, n.text)
	}
	return out.String()
}
