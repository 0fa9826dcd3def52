package dialog

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/stage"
)

// A writer takes the name of a file, whose extension says what to write.
type writer struct {
	stage  *stage.Stage
	prompt prompt
	view   func() *report.View
	then   tea.Msg
}

var unsafeInName = regexp.MustCompile(`[^\pL\pN_.]+`)

// NewWrite returns a dialog that writes the chosen run, and suggests an extension. Its pictures
// look as view says, unless that is nil. then follows a success.
func NewWrite(st *stage.Stage, extension string, view func() *report.View, then tea.Msg) Dialog {
	d := &writer{st, newPrompt("a file name"), view, then}
	d.prompt.replace(strings.Trim(unsafeInName.ReplaceAllString(st.Chosen().Snapshot.Instance.Name(), "-"), "-.") + extension)
	return d
}

// chosen returns the index of the format that the typed name asks for, or −1.
func (d *writer) chosen() int {
	return slices.IndexFunc(report.Formats, func(f report.Format) bool { return strings.EqualFold(filepath.Ext(d.prompt.Value()), f.Extension) })
}

func (d *writer) Update(msg tea.Msg) tea.Msg {
	key, isKey := msg.(tea.KeyMsg)
	switch {
	case !isKey:
	case key.Type == tea.KeyEsc:
		return Close{}
	case key.Type == tea.KeyEnter:
		return d.submit(ExpandHome(strings.TrimSpace(d.prompt.Value())))
	case key.Type == tea.KeyUp:
		d.chooseFormat(-1)
	case key.Type == tea.KeyDown, key.Type == tea.KeyTab:
		d.chooseFormat(1)
	default:
		d.prompt.press(key)
	}
	return nil
}

func (d *writer) chooseFormat(way int) {
	name, count := d.prompt.Value(), len(report.Formats)
	if d.chosen() >= 0 {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	d.prompt.replace(name + report.Formats[(d.chosen()+count+way)%count].Extension)
}

func (d *writer) submit(path string) tea.Msg {
	kind, err := report.FormatOf(path)
	if err = cmp.Or(err, report.Spare(d.stage.Opened(), path), report.Spare(d.stage.Chosen().Job, path)); err != nil {
		return err
	}
	switch replaces, err := safefile.Check(path); {
	case err != nil:
		return err
	case replaces:
		return &Question{Title: "Overwrite?", Text: path + " exists.", Yes: Answer{"overwrite it", d.write(kind, path)}, No: Answer{"choose another name", d}}
	}
	return d.write(kind, path)
}

// write returns what writes the run as it now is.
func (d *writer) write(kind report.Format, path string) tea.Msg {
	side := d.stage.Chosen()
	r := side.Result()
	var view *report.View
	if d.view != nil {
		view = d.view()
	}
	done := message.Sequence{message.Say("Wrote %s, at iteration %d.", path, r.Iteration)}
	if !d.stage.Single() && !kind.IsSlide() {
		done[0] = message.Say("Wrote %s, with only seed %d of %s. A picture has the whole race.", path, r.Seed, d.stage.Name(side))
	}
	if kind.Extension == report.Record.Extension {
		done = append(done, stage.Saved{Side: side, As: job.Result{Snapshot: r.Snapshot, Saved: path}})
	}
	return message.Sequence{Close{}, message.Say("Writing %s…", path), message.Await(func() tea.Msg {
		if err := kind.WriteAs(path, r, view); err != nil {
			return message.Sequence{d, err}
		}
		return append(done, d.then)
	})}
}

func (d *writer) View(g cells.Grid) {
	g = dialogBox(g, "Write a file", 56, len(report.Formats)+2)
	d.prompt.draw(g, 0)
	for i, f := range report.Formats {
		name := ink.Plain.In("  " + f.Extension)
		if i == d.chosen() {
			name = ink.Accent.In("▸ " + f.Extension).Bold()
		}
		g.Text(0, 2+i, name)
		g.Text(9, 2+i, ink.Dim.In(f.Summary))
	}
}

func (*writer) Hints() []keymap.Hint {
	return []keymap.Hint{keymap.Hinted("enter", "write", 0), keymap.Hinted("↑↓", "kind of file", 1), keymap.Hinted("ctrl+u", "clear the name", 2), keymap.Hinted("esc", "cancel", 0)}
}
