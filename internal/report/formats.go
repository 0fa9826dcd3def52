package report

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
)

// Format is a kind of file.
type Format struct {
	Extension string
	Summary   string
	// It has one of these.
	encode func(job.Result) ([]byte, error)
	draw   func(job.Result, *View) ([]byte, error)
}

// Record is the format of a saved run.
var Record = Format{Extension: ".run", Summary: "the whole run, for antscope replay", encode: record.Encode}

// Formats holds every kind of file that a run can be written as.
var Formats = []Format{
	Record,
	{Extension: ".png", Summary: "the map and curves, for a slide", draw: slideAs("png")},
	{Extension: ".svg", Summary: "the same, as a drawing", draw: slideAs("svg")},
	{Extension: ".pdf", Summary: "the same, for a paper", draw: slideAs("pdf")},
	{Extension: ".gif", Summary: "the run from its start, with its ants", draw: animation},
	{Extension: ".tour", Summary: "the best tour, in TSPLIB form", encode: infallible(TSPLIBTour)},
	{Extension: ".csv", Summary: "the best tour, a row for each stop", encode: infallible(Itinerary)},
	{Extension: ".geojson", Summary: "the best tour, for a web map or a GIS", encode: geoJSON},
	{Extension: ".gpx", Summary: "the same, for a navigator", encode: gpx},
	{Extension: ".kml", Summary: "the same, for Google Earth", encode: kml},
	{Extension: ".json", Summary: "the result, as --json prints it", encode: solutionJSON},
	{Extension: ".tsp", Summary: "the instance as it now is", encode: infallible(instanceTSPLIB)},
}

func infallible(encode func(job.Result) []byte) func(job.Result) ([]byte, error) {
	return func(r job.Result) ([]byte, error) { return encode(r), nil }
}

func solutionJSON(r job.Result) ([]byte, error) {
	var data bytes.Buffer
	err := JSON(&data, NewSolution(r))
	return data.Bytes(), err
}

func instanceTSPLIB(r job.Result) []byte { return []byte(r.Instance.TSPLIB()) }

// FormatOf returns the format that a path's extension names.
func FormatOf(path string) (Format, error) {
	var extensions []string
	for _, f := range Formats {
		if strings.EqualFold(filepath.Ext(path), f.Extension) {
			return f, nil
		}
		extensions = append(extensions, f.Extension)
	}
	return Format{}, fmt.Errorf("%s: the extension chooses what to write; use one of %s",
		path, strings.Join(extensions, " "))
}

// Spare returns an error if a path is one of a job's inputs, which are never overwritten.
func Spare(j job.Job, path string) error {
	input, _ := datadir.Find(j.Source)
	if j.Expected != nil {
		input = j.Expected.Path
	}
	initial, _ := datadir.Find(j.Config.InitialTour.File)
	isPath := func(other string) bool { return other != "-" && safefile.Same(path, other) }
	inputs := append([]string{input, initial}, job.OriginOf(j.Algorithm()).Files...)
	if slices.ContainsFunc(inputs, isPath) || j.Source == "-" && safefile.Same(path, "/dev/stdin") {
		return fmt.Errorf("%s is the input itself; choose another file to write", path)
	}
	return nil
}

// IsSlide reports whether the format is a still picture.
func (f Format) IsSlide() bool { return f.draw != nil && f.Extension != ".gif" }

// Write writes a result atomically.
func (f Format) Write(path string, r job.Result) error { return f.WriteAs(path, r, nil) }

// WriteAs is Write, with pictures that look as a view does.
func (f Format) WriteAs(path string, r job.Result, view *View) error {
	if err := Spare(r.Job, path); err != nil {
		return err
	}
	if err := f.Suits(r.Instance); err != nil {
		return fmt.Errorf("cannot make %s: %w", path, err)
	}
	ofRace := view != nil && view.Race != nil && f.IsSlide()
	switch {
	case r.Tour != nil, f.Extension == ".tsp", ofRace && r.Iteration > 0:
	case r.Iteration > 0:
		return errors.New("there is no tour to write: none so far keeps to the roads")
	default:
		return errors.New("there is no tour to write yet; let the run do an iteration")
	}
	encode := f.encode
	if encode == nil {
		encode = func(r job.Result) ([]byte, error) { return f.draw(r, view) }
	}
	data, err := encode(r)
	if err != nil {
		return fmt.Errorf("cannot make %s: %w", path, err)
	}
	return safefile.Write(path, data)
}
