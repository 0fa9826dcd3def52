package dialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/message"
)

type opener struct {
	Picker
	load func(source string) message.Msg
}

// NewOpen returns a dialog that opens an instance. load is called in the background,
// and the dialog closes unless its message fails.
func NewOpen(load func(source string) message.Msg) Dialog {
	var builtins, data []Option
	for _, b := range instances.Builtins() {
		builtins = append(builtins, Option{strings.Replace(b.Name, ":N", ":100", 1), b.Summary})
	}
	for _, path := range datadir.Files() {
		data = append(data, Option{datadir.Stem(path), "in $" + datadir.Variable})
	}
	p := &opener{load: load}
	p.title = "Open an instance"
	p.prompt = newPrompt("a name, a path, or a size such as random:500")
	p.list = func(typed string) []Option {
		folder, _ := filepath.Split(typed)
		switch {
		case folder != "":
			return matching(optionsIn(folder), typed)
		case strings.Contains(typed, ":"):
			return []Option{{typed, "press enter to open it"}}
		}
		return matching(slices.Concat(builtins, optionsIn(""), data), typed)
	}
	p.pick = p.open
	p.refresh()
	return p
}

// optionsIn lists the instance files and subfolders of a folder, which is empty or ends in a separator.
func optionsIn(folder string) []Option {
	var files, folders []Option
	entries, _ := os.ReadDir(filepath.Clean(ExpandHome(folder))) // What cannot be listed can still be typed.
	for _, e := range entries {
		if e.IsDir() && !strings.HasPrefix(e.Name(), ".") {
			folders = append(folders, Option{folder + e.Name() + string(filepath.Separator), "folder"})
		} else if datadir.IsInstance(e.Name()) {
			files = append(files, Option{folder + e.Name(), "file"})
		}
	}
	return append(files, folders...)
}

// ExpandHome replaces a ~ that starts a typed path.
func ExpandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return home + path[1:]
	}
	return path
}

func (d *opener) open(source string) message.Msg {
	switch {
	case strings.HasSuffix(source, string(filepath.Separator)):
		d.prompt.replace(source)
		d.refresh()
		return nil
	case source == "-":
		return message.Notice(ink.Error.In("Standard input can only be named on the command line."))
	}
	load := func() message.Msg {
		return IfOpen{Dialog: d, Then: message.Sequence{message.Notice{}, d.load(ExpandHome(source)), Close{}}}
	}
	return message.Sequence{message.Say("Opening %s…", source), message.Work(load)}
}
