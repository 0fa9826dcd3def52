package datadir

import (
	"os"
	"path/filepath"
	"testing"
)

func TestBareNamesPreferTSPLIB(t *testing.T) {
	root := t.TempDir()
	t.Setenv(Variable, root)
	for _, name := range []string{"a.csv", "a.opt.tour", "a.tsp.gz", "b.txt", "c.png"} {
		if err := os.WriteFile(filepath.Join(root, name), nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for source, want := range map[string]string{"A": "a.tsp.gz", "a.csv": "a.csv", "a.opt.tour": "a.opt.tour", "b": "b.txt", "c": ""} {
		if path, found := Find(source); found != (want != "") || found && path != filepath.Join(root, want) {
			t.Errorf("%s: %q, want %q", source, path, want)
		}
	}
	if files := Files(); len(files) != 2 {
		t.Errorf("listed %q", files)
	}
}
