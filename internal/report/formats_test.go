package report

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/gif"
	_ "image/png"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

func solved(t *testing.T, source string, options instances.Options, iterations int) job.Result {
	t.Helper()
	in, err := instances.Load(source, options)
	if err != nil {
		t.Fatal(err)
	}
	j := job.Job{Source: source, Instance: in, Options: options}
	j.Config = solver.Config{Algorithm: job.ToWatch(in), Seed: 1, Stop: []solver.StopRule{solver.AfterIterations(iterations)}}
	run, err := solver.Start(t.Context(), in, j.Config)
	if err != nil {
		t.Fatal(err)
	}
	s, err := run.Wait()
	if err != nil {
		t.Fatal(err)
	}
	return job.Result{Job: j, Snapshot: s}
}

func written(t *testing.T, r job.Result, name string) []byte {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	format, err := FormatOf(path)
	if err == nil {
		err = format.Write(path, r)
	}
	data, unread := os.ReadFile(path)
	if err = errors.Join(err, unread); err != nil {
		t.Fatal(err)
	}
	return data
}

// textOf returns the text of an SVG, which must be well formed.
func textOf(t *testing.T, svg []byte) (text string) {
	t.Helper()
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text
		} else if err != nil {
			t.Fatal(err)
		}
		if data, ok := token.(xml.CharData); ok {
			text += string(data)
		}
	}
}

func TestEveryKindOfRunGivesASoundDrawing(t *testing.T) {
	hostile := fixture.Write(t, "names.csv", "name,x,y\n</text><b>&,0,0\n$x^2$,90,0\n東京,90,90\nd\x1b[2J\uffff,0,90\n")
	roads := fixture.Write(t, "roads.csv", ",a,b,c,d\na,0,1,,2\nb,1,0,1,\nc,,1,0,1\nd,2,,1,0\n")
	for want, r := range map[string]job.Result{
		"</text><b>&":   solved(t, hostile, instances.Options{}, 3),
		"length 0":      solved(t, "random:1", instances.Options{}, 3),
		"iteration 1":   solved(t, "random:2", instances.Options{}, 1),
		"length 5":      solved(t, roads, instances.Options{}, 3),
		"Lisbon":        solved(t, "europe", instances.Options{Start: "Lisbon"}, 3),
		"longest route": solved(t, "random:20", instances.Options{Salesmen: 3}, 3),
	} {
		svg := written(t, r, "slide.SVG")
		if text := textOf(t, svg); !strings.Contains(text, want) || bytes.Contains(svg, []byte(",NaN")) {
			t.Errorf("%s: the drawing lacks %q, or has a NaN; its text is %q", r.Instance.Name(), want, text)
		}
	}
}

func TestPicturesDecode(t *testing.T) {
	r := solved(t, "random:25", instances.Options{}, 4)
	if config, kind, err := image.DecodeConfig(bytes.NewReader(written(t, r, "slide.png"))); err != nil || kind != "png" || 9*config.Width != 16*config.Height {
		t.Errorf("%s of %d×%d: %v", kind, config.Width, config.Height, err)
	}
	film, err := gif.DecodeAll(bytes.NewReader(written(t, r, "run.gif")))
	if err != nil || len(film.Image) != growingFrames+restingFrames {
		t.Fatal("the animation does not have all its frames: ", err)
	}
	if !slices.ContainsFunc(film.Image[len(film.Image)-1].Pix, func(index uint8) bool { return index != 0 }) {
		t.Error("no ant moves once the run has ended")
	}
	if pdf := written(t, r, "slide.pdf"); !bytes.HasPrefix(pdf, []byte("%PDF-")) || !bytes.Contains(pdf, []byte("/MediaBox [0 0 960.00 540.00]")) {
		t.Error("the PDF is not a page of 16:9")
	}
}

func TestARunThatCannotBeMadeAgainIsAnimatedFromItsBestTours(t *testing.T) {
	r := solved(t, "random:25", instances.Options{}, 30)
	r.Seed++ // As if another engine had made it.
	frames := fromMilestones(r)
	if rerun(r) != nil || frames[0].Best != r.Milestones[0].Length || frames[len(frames)-1] != r.Snapshot {
		t.Error("the frames are not this run's")
	}
}
