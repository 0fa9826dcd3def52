//go:build unix

package endtoend

import (
	"image/color"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/ptyrun"
)

// pages returns the text of each page of the docs, by its path from the top folder.
func pages(t *testing.T) map[string]string {
	paths, _ := fs.Glob(repository, "docs/*.md")
	texts := map[string]string{}
	for _, path := range append(paths, "README.md") {
		text, err := fs.ReadFile(repository, path)
		if err != nil {
			t.Fatal(err)
		}
		texts[path] = string(text)
	}
	return texts
}

// ownFiles stand for those that the docs' examples suppose a user to have.
var ownFiles = map[string]string{
	"towns.csv": "name,latitude,longitude\nLisbon,38.72,-9.14\nPorto,41.15,-8.61\nFaro,37.02,-7.93\nÉvora,38.57,-7.91\nBraga,41.55,-8.43\n",
}

// A block marked sh is run, in one folder for each page. One marked bash needs more than antscope, or takes long.
func TestTheExamplesInTheDocsRun(t *testing.T) {
	t.Parallel()
	for path, text := range pages(t) {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			for name, content := range ownFiles {
				if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(text, -1) {
				for line := range strings.Lines(strings.ReplaceAll(block[1], "\\\n", "")) {
					if _, err := exec.LookPath(strings.Fields(line)[0]); err != nil {
						t.Log("the rest of a block is skipped:", err)
						break
					}
					runExample(t, folder, line)
				}
			}
		})
	}
}

// runExample runs a command to its end, or quits it once it has drawn the live view.
func runExample(t *testing.T, folder, line string) {
	u := launch(t, color.Black, "cd "+folder+"; { "+line+"\n}; echo ended with $?.")
	u.do("", `ended with|\? help|esc cancel`)
	live := false
	u.Look(func(screen *ptyrun.Screen) { live = screen.IsAltScreen() })
	if strings.HasPrefix(line, "antscope tune") { // Its live view ends by itself, and to quit is to interrupt it.
		u.do("", "ended with")
	} else if live {
		u.do("\x03", "ended with")
	}
	u.Wait()
	if !strings.Contains(u.Output(), "ended with 0.") {
		t.Errorf("%s\n%s", line, u.Output())
	}
}

func TestTheLinksInTheDocsLeadSomewhere(t *testing.T) {
	t.Parallel()
	texts := pages(t)
	for path, text := range texts {
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(text, -1) {
			target := path
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(path), link[1])
			}
			heading := regexp.MustCompile(`(?im)^#+ ` + strings.ReplaceAll(link[2], "-", "[ -]") + `$`)
			plain := strings.ReplaceAll(texts[target], "`", "") // An anchor leaves out the marks of code.
			if _, err := fs.Stat(repository, target); err != nil || link[2] != "" && !heading.MatchString(plain) {
				t.Errorf("%s: %s leads nowhere", path, link[0])
			}
		}
	}
}
