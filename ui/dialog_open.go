package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/job"
)

func (m *model) askInstance() {
	var builtins, data []option
	for _, b := range instances.Builtins() {
		builtins = append(builtins, option{strings.Replace(b.Name, ":N", ":100", 1), b.Summary})
	}
	for _, path := range datadir.Files() {
		data = append(data, option{datadir.Stem(path), "in $" + datadir.Variable})
	}
	p := &picker{title: "Open an instance", prompt: newPrompt("a name, a path, or a size such as random:500")}
	p.list = func(typed string) []option {
		folder, _ := filepath.Split(typed)
		switch {
		case folder != "":
			return matching(optionsIn(folder), typed)
		case strings.Contains(typed, ":"):
			return []option{{typed, "press enter to open it"}}
		}
		return matching(slices.Concat(builtins, optionsIn(""), data), typed)
	}
	p.pick = func(m *model, source string) {
		if strings.HasSuffix(source, string(filepath.Separator)) {
			p.prompt.replace(source)
			p.refresh()
			return
		}
		m.open(source)
	}
	p.refresh()
	m.dialog = p
}

// optionsIn lists the instance files and subfolders of a folder, which is empty or ends in a separator.
func optionsIn(folder string) []option {
	var files, folders []option
	entries, _ := os.ReadDir(filepath.Clean(expandHome(folder))) // What cannot be listed can still be typed.
	for _, e := range entries {
		if e.IsDir() && !strings.HasPrefix(e.Name(), ".") {
			folders = append(folders, option{folder + e.Name() + string(filepath.Separator), "folder"})
		} else if datadir.IsInstance(e.Name()) {
			files = append(files, option{folder + e.Name(), "file"})
		}
	}
	return append(files, folders...)
}

func expandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return home + path[1:]
	}
	return path
}

func (m *model) open(source string) {
	if source == "-" {
		m.warn("Standard input can only be named on the command line.")
		return
	}
	m.say("Opening %s…", source)
	asker, source := m.dialog, expandHome(source)
	m.background(func() event {
		in, err := instances.Load(source, instances.Options{})
		var a *atlas
		if err == nil {
			a = newAtlas(in)
		}
		return func(m *model) {
			if m.dialog == asker && !m.failed(err) && !m.failed(m.beginOn(source, a)) {
				m.dialog = nil
			}
		}
	})
}

// beginOn starts the solver on screen, as it is set, on another instance; or the usual one, if that cannot solve it.
func (m *model) beginOn(source string, a *atlas) error {
	m.notice.dismiss()
	j := m.nextJob(m.session)
	j.Source, j.Options, j.Instance, j.Expected = source, instances.Options{}, a.instance, nil
	j.Config.Stop, j.Config.Schedule = nil, nil // They were meant for the other instance.
	if m.session.algorithm().Solves(a.instance) != nil {
		j.Config.Algorithm, j.Config.Parameters = job.ToWatch(a.instance), nil
	}
	return m.begin(j, a)
}
