// Package xmlfile reads cities from XML: GPX, KML and TSPLIB's own.
package xmlfile

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/yield"
)

var opening = regexp.MustCompile(`^\s*<(\?xml|!--|!(?i:doctype)|[A-Za-z][\w:.-]*\s+[\w:.-]+\s*=|` +
	`(?i:gpx|kml|document|travellingSalesman\w+|html|svg|table)\b)`)

// Is reports whether a text is XML, or a web page.
func Is(content string) bool { return opening.MatchString(content[:min(len(content), 1024)]) }

// A reader of one format is told of each element when it ends, so that no tree is kept.
type reader interface {
	end(e element) error
	cities() (*found.Cities, error)
}

// An element has its name in lower case and without a namespace.
type element struct {
	text.Line // Where it starts, and the text in it.
	name      string
	parent    string
	attrs     []xml.Attr
}

func (e element) attr(name string) string {
	for _, a := range e.attrs {
		if strings.EqualFold(a.Name.Local, name) {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

// number reads a number as XML writes it, or with a decimal comma, as some exporters do.
func (e element) number(written string) (float64, error) {
	return (&text.Style{Small: true}).Float(e.Line, written)
}

var errOtherXML = errors.New("it is a web page, or XML that is not GPX, KML or TSPLIB's; " +
	"download the file itself, or save the cities as CSV")

// Read returns the cities in a text that [Is] XML.
func Read(content string) (*found.Cities, error) {
	if strings.Contains(strings.ToLower(content[:min(len(content), 1024)]), "<!doctype html") {
		return nil, errOtherXML
	}
	if err := text.CheckXMLNesting(content); err != nil {
		return nil, err
	}
	decoder := xml.NewDecoder(strings.NewReader(content))
	// People write a bare & in a name.
	decoder.Strict = false
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var r reader
	var open []element
	var chars []byte
	var work yield.Counter
	for {
		work.Add(100)
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		switch {
		case errors.Is(err, io.EOF) && r == nil:
			return nil, errOtherXML
		case errors.Is(err, io.EOF):
			return r.cities()
		case err != nil:
			return nil, fmt.Errorf("%s; correct it, or check that the file is whole", text.Name(err.Error()))
		}
		switch token := token.(type) {
		case xml.StartElement:
			e := element{Line: text.Line{Number: line}, name: strings.ToLower(token.Name.Local), attrs: token.Attr}
			if len(open) > 0 {
				e.parent = open[len(open)-1].name
			}
			if r == nil {
				r = readerOf(e.name)
				if r == nil {
					return nil, errOtherXML
				}
			}
			open = append(open, e)
			chars = chars[:0]
		case xml.CharData:
			chars = append(chars, token...)
		case xml.EndElement:
			e := open[len(open)-1]
			e.Text = strings.TrimSpace(string(chars))
			if err := r.end(e); err != nil {
				return nil, err
			}
			open = open[:len(open)-1]
			chars = chars[:0]
		}
	}
}

func readerOf(root string) reader {
	switch root {
	case "gpx":
		return &gpx{}
	case "kml", "document", "folder":
		return &kml{}
	case "travellingsalesmanprobleminstance":
		return &tsplib{}
	}
	return nil
}

// A layer is the places of one kind in a file.
// It counts those beyond the limit, which matter only if it is the one in use.
type layer struct {
	found.Cities
	count int
}

func (l *layer) add(e element, name, latitude, longitude string) error {
	l.count++
	if l.count > text.MaxCities {
		return nil
	}
	north, err := e.number(latitude)
	if err != nil {
		return err
	}
	east, err := e.number(longitude)
	if err != nil {
		return err
	}
	if err := l.AddPlace(name, north, east); err != nil {
		return e.Errorf("%v", err)
	}
	return nil
}

func (l *layer) cities(format string) (*found.Cities, error) {
	if l.count > text.MaxCities {
		return nil, found.ErrTooMany
	}
	l.Format = format
	l.DropWayHome()
	return &l.Cities, nil
}
