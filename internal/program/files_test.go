package program

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestImportedModulesAreFound(t *testing.T) {
	t.Chdir(t.TempDir())
	for path, source := range map[string]string{
		"py/mine.py":             "import json, rules as r\nfrom ants.walk import (\n  walk)\nunused = 1",
		"py/rules.py":            "def f():\n    from .deep import g\nimport mine",
		"py/deep.py":             "",
		"py/ants/walk.py":        "",
		"py/ants/inner/draw.py":  "",
		"py/unused.py":           "",
		"js/mine.js":             "const a = require('./lib/a');\nimport {\n  b,\n} from './b.mjs';",
		"js/lib/a.js":            "",
		"js/b.mjs":               "",
		"js/other.js":            "",
		"pl/mine.pl":             "use Colony::Rules;",
		"pl/Colony/Rules.pm":     "",
		"java/Main.java":         "class Main { Ant ant = new Ant(); }",
		"java/Ant.java":          "",
		"r/mine.R":               `source("rules.R")`,
		"r/rules.R":              "",
		"colony/__main__.py":     "",
		"colony/__pycache__/a.c": "",
	} {
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for command, want := range map[string]string{
		"python3 py/mine.py":  "py/ants/inner/draw.py py/ants/walk.py py/deep.py py/rules.py",
		"node ./js/mine.js":   "js/b.mjs js/lib/a.js",
		"perl pl/mine.pl":     "pl/Colony/Rules.pm",
		"java java/Main.java": "java/Ant.java",
		"Rscript r/mine.R":    "r/rules.R",
		"python3 -m colony":   "colony/__main__.py",
	} {
		words := strings.Fields(command)
		var got []string
		for _, f := range importedFiles(words, sourceFiles(words)) {
			got = append(got, filepath.ToSlash(f.path))
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s imports %v, want %s", command, got, want)
		}
	}
}

func TestProgramsThatShareANameAreNamedAfterTheirFiles(t *testing.T) {
	for paths, want := range map[string]string{
		"work/ada.py work/bob.py":           "ada bob",
		"work/ada/mine.py work/bob/mine.py": "ada bob",
		"a/one.py b/two.py b/acs.py":        "a-one b-two b-acs",
		"acs.py Ada.py ada.js":              "my-acs Ada ada-2",
		"ada.py ada.py":                     "mine mine-2",
		"ada.py":                            "mine",
	} {
		var programs []*Program
		for _, path := range strings.Fields(paths) {
			programs = append(programs, &Program{name: "mine", files: []sourceFile{{path: path}}})
		}
		NameApart(programs)
		var got []string
		for _, p := range programs {
			got = append(got, p.name)
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s are called %v, want %s", paths, got, want)
		}
	}
}
