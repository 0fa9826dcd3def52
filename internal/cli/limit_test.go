package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestEveryCommandRefusesAFileOverTheLimit(t *testing.T) {
	path := fixture.Write(t, "study.json", triangle)
	if err := os.Truncate(path, bounded.MaxBytes+1); err != nil {
		t.Fatal(err)
	}
	for command, argument := range map[string]string{
		"learn":                  path,
		"replay":                 path,
		"info":                   path,
		"score europe":           path,
		"solve europe --initial": path,
		"study --merge":          filepath.Dir(path),
		"study europe --out":     filepath.Dir(path),
	} {
		o := antscope(t, command, argument)
		if o.code != exitFailed || !strings.Contains(o.err, path+": it holds more than 1 GB") {
			t.Errorf("%s: %+v", command, o)
		}
	}
}
