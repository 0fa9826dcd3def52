package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestThePageIsOneSmallFileWithItsLicences(t *testing.T) {
	page, err := os.ReadFile(builtPage(t))
	if err != nil {
		t.Fatal(err)
	}
	if len(page) > 15e6 {
		t.Errorf("it has %d bytes", len(page))
	}
	for _, wanted := range []string{"default-src 'none'", "MIT License", "The Go Authors", "A walk round the campus"} {
		if !bytes.Contains(page, []byte(wanted)) {
			t.Errorf("it lacks %q", wanted)
		}
	}
}

func TestACourseThatWouldNotOpenIsRefused(t *testing.T) {
	for _, c := range []struct {
		files []string
		says  string
	}{
		{[]string{"testdata/campus.md"}, "only the files that are named"},
		{[]string{"testdata/campus.csv", write(t, "campus.csv", "0,0\n1,1\n")}, "two files are called campus.csv"},
		{[]string{write(t, "notes.csv", "no cities here")}, "notes.csv"},
		{[]string{write(t, "half.run", `{"format":"antscope-run"`)}, "not a saved run"},
		{[]string{"testdata/missing.tsp"}, "missing.tsp"},
	} {
		output := filepath.Join(t.TempDir(), "page.html")
		err := run(options{output: output, files: c.files})
		if err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%v: got %v, want %q", c.files, err, c.says)
		}
		if _, err := os.Stat(output); err == nil {
			t.Errorf("%v: a page was written", c.files)
		}
	}
}
