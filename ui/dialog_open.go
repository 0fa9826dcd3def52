package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/library"
)

// openedMsg brings an instance that was read in the background.
type openedMsg struct {
	asker  dialog
	source string
	atlas  *atlas
	err    error
}

func (m *model) askInstance() {
	var builtins, data []option
	for _, b := range instances.Builtins() {
		builtins = append(builtins, option{strings.Replace(b.Name, ":N", ":100", 1), b.Summary})
	}
	for _, path := range library.Files() {
		data = append(data, option{library.Stem(path), "in $" + library.Variable})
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
	p.pick = func(m *model, source string) tea.Cmd {
		if strings.HasSuffix(source, string(filepath.Separator)) {
			p.prompt.replace(source)
			p.refresh()
			return nil
		}
		return m.open(source)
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
		} else if library.IsInstance(e.Name()) {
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

func (m *model) open(source string) tea.Cmd {
	if source == "-" {
		m.warn("Standard input can only be named on the command line.")
		return nil
	}
	m.say("Opening %s…", source)
	msg := openedMsg{asker: m.dialog, source: expandHome(source)}
	return func() tea.Msg {
		var in *instances.Instance
		if in, msg.err = instances.Load(msg.source, instances.Options{}); msg.err == nil {
			msg.atlas = newAtlas(in)
		}
		return msg
	}
}

func (m *model) opened(msg openedMsg) {
	if msg.asker != m.dialog || m.failed(msg.err) {
		return
	}
	m.notice.dismiss()
	j := m.nextJob()
	j.Source, j.Options, j.Instance = msg.source, instances.Options{}, msg.atlas.instance
	j.Config.Stop, j.Config.Schedule = nil, nil // They were meant for the other instance.
	if !m.failed(m.begin(j, msg.atlas)) {
		m.dialog = nil
	}
}
