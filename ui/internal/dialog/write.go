package dialog

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// A writer takes the name of a file, whose extension says what to write.
type writer struct {
	optionList
	prompt    prompt
	kinds     []Option // By extension.
	extension string   // For a name that is typed without one.
	suggested bool     // Whether the name is still the suggestion, which typing replaces.
	// prepare returns the work of writing what is now on screen to a path, and what follows its success.
	prepare func(path string) (write func() error, done message.Msg, err error)
}

// Written says that a file which the user asked for is complete.
type Written struct {
	message.Base
	Path string
}

var unsafeInName = regexp.MustCompile(`[^\pL\pN_.]+`)

func newWriter(name, extension string, kinds []Option) *writer {
	d := &writer{prompt: newPrompt("a file name"), kinds: kinds, extension: extension, suggested: true}
	d.prompt.replace(strings.Trim(unsafeInName.ReplaceAllString(name, "-"), "-.") + extension)
	return d
}

// path returns what has been typed, with an extension.
func (d *writer) path() string {
	path := strings.TrimSpace(d.prompt.Value())
	if filepath.Ext(path) == "" {
		return path + d.extension
	}
	return path
}

// chosen returns the index of the kind that the typed name asks for, or −1.
func (d *writer) chosen() int {
	extension := filepath.Ext(d.path())
	return slices.IndexFunc(d.kinds, func(kind Option) bool { return strings.EqualFold(extension, kind.Name) })
}

func (d *writer) NeedsText() bool { return !d.suggested }

func (d *writer) Press(key tea.KeyMsg) message.Msg {
	switch {
	case key.Type == tea.KeyEsc:
		return Close{}
	case key.Type == tea.KeyEnter && d.prompt.Value() == "":
		return message.Say("Type a name for the file, or press esc.")
	case key.Type == tea.KeyEnter:
		return d.submit(ExpandHome(d.path()))
	case key.Type == tea.KeyUp:
		d.chooseKind(-1)
	case key.Type == tea.KeyDown, key.Type == tea.KeyTab:
		d.chooseKind(1)
	default:
		if d.suggested && key.Type == tea.KeyRunes && !key.Alt {
			d.prompt.replace("")
		}
		d.suggested = false
		d.prompt.press(key)
	}
	return nil
}

func (d *writer) chooseKind(way int) {
	name := d.path()
	count := len(d.kinds)
	if d.chosen() >= 0 {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	d.extension = d.kinds[(d.chosen()+count+way)%count].Name
	if name != "" {
		d.prompt.replace(name + d.extension)
	}
}

func (d *writer) submit(path string) message.Msg {
	write, done, err := d.prepare(path)
	if err != nil {
		return message.Fail(err)
	}
	writing := message.Sequence{Close{}, message.Say("Writing %s…", path), message.Save(func() message.Msg {
		if err := write(); err != nil {
			return message.Sequence{Show(d), message.Fail(err)}
		}
		return message.Sequence{Written{Path: path}, done}
	})}
	switch replaces, err := safefile.Check(path); {
	case err != nil:
		return message.Fail(err)
	case replaces:
		return Show(&Question{
			Title: "Overwrite?",
			Text:  path + " exists.",
			Yes:   Answer{"overwrite it", writing},
			No:    Answer{"choose another name", Show(d)},
		})
	}
	return writing
}

func (d *writer) View(screen cells.Grid) {
	const width = 56
	rows := countRows(wrapDetails(screen, d.kinds, textWidth(screen, width)))
	g := drawBox(screen, "Write a file", width, promptRows+rows)
	if d.suggested { // It looks selected, as typing replaces it.
		g.Text(0, 0, ink.Accent.In("▸ "), ink.Span{Text: d.prompt.Value(), Style: ink.Style{Reverse: true}})
	} else {
		d.prompt.draw(g, 0)
	}
	move := func(to int) { d.chooseKind(to - d.chosen()) }
	d.draw(g, d.kinds, d.chosen(), move, func(i int) message.Msg {
		if i == d.chosen() { // The first click shows the name that the second writes.
			return d.Press(tea.KeyMsg{Type: tea.KeyEnter})
		}
		move(i)
		return nil
	})
}

func (*writer) Hints() []keymap.Hint {
	hint := keymap.Hinted
	return []keymap.Hint{hint("enter", "write", 0), hint("↑↓", "kind of file", 1), hint("esc", "cancel", 0)}
}
