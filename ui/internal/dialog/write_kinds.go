package dialog

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/message"
)

// NewWrite returns a dialog that writes the chosen run, and suggests an extension.
// Pictures look as view says, unless that is nil. The message then follows a success.
func NewWrite(runs *live.Runs, extension string, view func() *report.View, then message.Msg) Dialog {
	d := newWriter(runs.Chosen().Snapshot.Instance.Name(), extension, kindsFor(runs))
	d.prepare = func(path string) (func() error, message.Msg, error) {
		chosen := runs.Chosen()
		kind, err := report.FormatOf(path)
		err = cmp.Or(err, report.Spare(runs.Opened(), path), report.Spare(chosen.Job, path))
		if err != nil {
			return nil, nil, err
		}
		result := chosen.Result()
		var seen *report.View
		if view != nil {
			seen = view()
		}
		done := message.Sequence{wroteRun(runs, path, kind)}
		if kind.Extension == report.Record.Extension {
			saved := job.Result{Snapshot: result.Snapshot, Saved: path}
			done = append(done, live.MarkSaved{Configuration: chosen, As: saved})
		}
		if kind.Extension == ".tsp" {
			done = append(done, live.MarkMapSaved{Instance: result.Instance})
		}
		write := func() error { return kind.WriteAs(path, result, seen) }
		return write, append(done, then), nil
	}
	return d
}

// kindsFor returns the kinds of file that the runs can be written as.
func kindsFor(runs *live.Runs) []Option {
	var kinds []Option
	chosen := runs.Chosen()
	for _, f := range report.Formats {
		switch {
		case f.Suits(chosen.Snapshot.Instance) != nil:
		case runs.Single():
			kinds = append(kinds, Option{f.Extension, f.Summary})
		case f.IsSlide():
			kinds = append(kinds, Option{f.Extension, "a picture of the whole race"})
		default:
			kinds = append(kinds, Option{f.Extension, "only " + format.Letter(runs.Index(chosen)) + ": " + f.Summary})
		}
	}
	return kinds
}

// wroteRun says what a file has of the runs.
func wroteRun(runs *live.Runs, path string, kind report.Format) message.Notice {
	chosen := runs.Chosen()
	if runs.Single() || kind.IsSlide() {
		return message.Say("Wrote %s, at iteration %d.", path, chosen.Snapshot.Iteration)
	}
	return message.Say("Wrote %s, with only seed %d of %s. Tab chooses another, and a picture has them all.",
		path, chosen.Snapshot.Seed, runs.Name(chosen))
}

// NewWriteSheet returns a dialog that writes some pictures, as they are when a name has been given.
func NewWriteSheet(name string, sheet func() page.Sheet) Dialog {
	d := newWriter(name, ".png", []Option{
		{".png", "the pictures, for a slide"},
		{".svg", "the same, as a drawing"},
		{".pdf", "the same, for a paper"},
	})
	d.prepare = func(path string) (func() error, message.Msg, error) {
		if d.chosen() < 0 {
			return nil, nil, fmt.Errorf("%s: the extension chooses what to write; use one of .png .svg .pdf", path)
		}
		now := sheet()
		kind := strings.TrimPrefix(d.kinds[d.chosen()].Name, ".")
		write := func() error {
			data, err := now.Encode(kind)
			if err != nil {
				return err
			}
			return safefile.Write(path, data)
		}
		return write, message.Say("Wrote %s.", path), nil
	}
	return d
}

// NewWriteMarkdown returns a dialog that writes a text, which detail describes. The message then follows a success.
func NewWriteMarkdown(name, detail, text string, then message.Msg) Dialog {
	d := newWriter(name, ".md", []Option{{".md", detail}, {".txt", "the same, named as plain text"}})
	d.prepare = func(path string) (func() error, message.Msg, error) {
		if d.chosen() < 0 {
			return nil, nil, fmt.Errorf("%s: this is text; end the name in .md or .txt", path)
		}
		write := func() error { return safefile.Write(path, []byte(text)) }
		return write, message.Sequence{then, message.Say("Wrote %s.", path)}, nil
	}
	return d
}
