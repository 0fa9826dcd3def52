package dialog

import (
	"cmp"
	"fmt"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/message"
)

// NewWrite returns a dialog that writes the chosen run, and suggests an extension. Its pictures
// look as view says, unless that is nil. then follows a success.
func NewWrite(st *live.Runs, extension string, view func() *report.View, then message.Msg) Dialog {
	var kinds []Option
	in := st.Chosen().Snapshot.Instance
	for _, f := range report.Formats {
		switch {
		case f.Suits(in) != nil:
		case st.Single():
			kinds = append(kinds, Option{f.Extension, f.Summary})
		case f.IsSlide():
			kinds = append(kinds, Option{f.Extension, "a picture of the whole race"})
		default:
			kinds = append(kinds, Option{f.Extension, "only " + format.Letter(st.Index(st.Chosen())) + ": " + f.Summary})
		}
	}
	d := newWriter(in.Name(), extension, kinds)
	d.prepare = func(path string) (func() error, message.Msg, error) {
		side := st.Chosen()
		r := side.Result()
		var seen *report.View
		if view != nil {
			seen = view()
		}
		kind, err := report.FormatOf(path)
		done := message.Sequence{message.Say("Wrote %s, at iteration %d.", path, r.Iteration)}
		if !st.Single() && !kind.IsSlide() {
			done[0] = message.Say("Wrote %s, with only seed %d of %s. Tab chooses another side, and a picture has them all.", path, r.Seed, st.Name(side))
		}
		if kind.Extension == report.Record.Extension {
			done = append(done, live.MarkSaved{Configuration: side, As: job.Result{Snapshot: r.Snapshot, Saved: path}})
		}
		err = cmp.Or(err, report.Spare(st.Opened(), path), report.Spare(side.Job, path))
		return func() error { return kind.WriteAs(path, r, seen) }, append(done, then), err
	}
	return d
}

// NewWriteSheet returns a dialog that writes some pictures, as they are when a name has been given.
func NewWriteSheet(name string, sheet func() page.Sheet) Dialog {
	d := newWriter(name, ".png", []Option{{".png", "the pictures, for a slide"}, {".svg", "the same, as a drawing"}, {".pdf", "the same, for a paper"}})
	d.prepare = func(path string) (func() error, message.Msg, error) {
		if d.chosen() < 0 {
			return nil, nil, fmt.Errorf("%s: the extension chooses what to write; use one of .png .svg .pdf", path)
		}
		now := sheet()
		kind := d.kinds[d.chosen()].Name[1:]
		return func() error {
			data, err := now.Encode(kind)
			if err != nil {
				return err
			}
			return safefile.Write(path, data)
		}, message.Say("Wrote %s.", path), nil
	}
	return d
}
