package ui

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/plot"
)

// A writeDialog takes the name of a file, whose extension says what to write.
type writeDialog struct {
	prompt prompt
	then   event // What follows a success, or nil.
}

var unsafeInName = regexp.MustCompile(`[^\pL\pN_.]+`)

func (m *model) askFile() {
	extension := report.Record.Extension
	if _, editing := m.mode.(*editor); editing {
		extension = ".tsp"
	}
	m.askToWrite(extension, nil)
}

func (m *model) askToWrite(extension string, then event) {
	d := &writeDialog{newPrompt("a file name"), then}
	d.prompt.replace(strings.Trim(unsafeInName.ReplaceAllString(m.session.instance.Name(), "-"), "-.") + extension)
	m.dialog = d
}

// chosen returns the index of the format that the typed name asks for, or −1.
func (d *writeDialog) chosen() int {
	return slices.IndexFunc(report.Formats, func(f report.Format) bool { return strings.EqualFold(filepath.Ext(d.prompt.Value()), f.Extension) })
}

func (d *writeDialog) press(m *model, key tea.KeyMsg) {
	switch name, count := d.prompt.Value(), len(report.Formats); key.String() {
	case "esc":
		m.dialog = nil
	case "enter":
		d.submit(m, expandHome(strings.TrimSpace(name)))
	case "up", "down", "tab":
		if d.chosen() >= 0 {
			name = strings.TrimSuffix(name, filepath.Ext(name))
		}
		d.prompt.replace(name + report.Formats[(d.chosen()+1+(count-2)*one(key.Type == tea.KeyUp))%count].Extension)
	default:
		d.prompt.press(key)
	}
}

func (d *writeDialog) submit(m *model, path string) {
	format, err := report.FormatOf(path)
	if m.failed(err) || m.failed(report.Spare(m.opened.Jobs[0], path)) || m.failed(report.Spare(m.session.Job, path)) {
		return
	}
	write := func(m *model) { d.write(m, format, path) }
	switch replaces, err := safefile.Check(path); {
	case m.failed(err):
	case replaces:
		m.dialog = &question{
			title: "Overwrite?", text: path + " exists.",
			yes: answer{"overwrite it", write}, no: answer{"choose another name", func(m *model) { m.dialog = d }},
		}
	default:
		write(m)
	}
}

func (d *writeDialog) write(m *model, format report.Format, path string) {
	s, r := m.session, m.session.result()
	m.dialog = nil
	m.say("Writing %s…", path)
	m.await(func() event {
		err := format.Write(path, r)
		return func(m *model) {
			if m.failed(err) {
				m.dialog = d
				return
			}
			if m.say("Wrote %s, at iteration %d.", path, r.Iteration); len(m.stage.sides) > 1 {
				m.say("Wrote %s, with only the chosen side, %s.", path, m.sideName(s))
			}
			if format.Extension == report.Record.Extension {
				s.saved = job.Result{Snapshot: r.Snapshot, Saved: path}
			}
			if d.then != nil {
				d.then(m)
			}
		}
	})
}

func (d *writeDialog) draw(_ *model, g plot.Grid) {
	g = dialogBox(g, "Write a file", 56, len(report.Formats)+2)
	d.prompt.draw(g, 0)
	for i, f := range report.Formats {
		name := inkText.In("  " + f.Extension)
		if i == d.chosen() {
			name = inkAccent.In("▸ " + f.Extension).Bold()
		}
		g.Text(0, 2+i, name)
		g.Text(9, 2+i, inkDim.In(f.Summary))
	}
}

func (*writeDialog) hints() []hint {
	return []hint{{"enter", "write", 0}, {"↑↓", "kind of file", 1}, {"ctrl+u", "clear the name", 2}, {"esc", "cancel", 0}}
}
