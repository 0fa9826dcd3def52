// Package workbook reads cities from a zip archive: an Excel workbook, or a KMZ file, which holds KML.
package workbook

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/instances/internal/xmlfile"
)

// The library holds all of a workbook in memory, and makes a tree of each part but the sheets.
const (
	maxUnpacked = 256 << 20
	maxTree     = 16 << 20 // Of the parts that hold no cells, together.
	maxStrings  = 64 << 20
	maxParts    = 10_000
	// maxRatio is far above the 10 to 30 times that real sheets shrink by. It holds for parts above maxTree.
	maxRatio = 100
)

// Read returns the cities in the bytes of a zip archive.
func Read(data string, request columns.Request) (*found.Cities, error) {
	if strings.Count(data, "PK\x01\x02") > maxParts {
		return nil, fmt.Errorf("it is a zip archive of over %d files; unpack it, and give one of them", maxParts)
	}
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	if err := checkSizes(archive.File); err != nil {
		return nil, err
	}
	find := func(test func(name string) bool) int {
		return slices.IndexFunc(archive.File, func(f *zip.File) bool { return test(strings.ToLower(f.Name)) })
	}
	if find(func(name string) bool { return path.Base(name) == "workbook.xml" }) >= 0 {
		return readWorkbook(archive, data, request)
	}
	if i := find(func(name string) bool { return path.Ext(name) == ".kml" }); i >= 0 {
		return readKMZ(archive.File[i], request)
	}
	return nil, errors.New("it is a zip archive, but no .xlsx workbook; " +
		"save the sheet as CSV or .xlsx, or unpack the archive")
}

func damaged(cause error) error {
	return fmt.Errorf("the workbook or zip archive is damaged or cut short (%s); get it again, or save the sheet as CSV",
		text.Name(cause.Error()))
}

// checkSizes goes by the sizes that the archive declares. Package zip refuses to unpack more than those.
func checkSizes(parts []*zip.File) error {
	var total, trees uint64
	for _, part := range parts {
		size := min(part.UncompressedSize64, maxUnpacked+1)
		name := strings.ToLower(part.Name)
		isStrings := strings.Contains(name, "sharedstrings")
		holdsCells := isStrings || strings.Contains(name, "worksheets/sheet")
		if !holdsCells && (strings.HasSuffix(name, ".rels") || isStructure(name)) {
			trees += size
		}
		total += size
		switch {
		case total > maxUnpacked:
			return fmt.Errorf("once unpacked, it holds more than %d MB, which is the limit for a workbook; "+
				"save the sheet as CSV", maxUnpacked>>20)
		case trees > maxTree, isStrings && size > maxStrings, size > maxTree && size/maxRatio > part.CompressedSize64:
			return fmt.Errorf("its part %s unpacks to %d MB, which is beyond the limit for a workbook; save the sheet as CSV",
				text.Quote(part.Name), size>>20)
		}
	}
	return nil
}

// isStructure reports whether a part is one that the library reads as soon as it opens a workbook.
func isStructure(name string) bool {
	kinds := []string{"workbook", "styles", "theme", "calcchain", "content_types"}
	return slices.ContainsFunc(kinds, func(kind string) bool { return strings.Contains(name, kind) })
}

func unpack(part *zip.File) (string, error) {
	from, err := part.Open()
	if err != nil {
		return "", damaged(err)
	}
	defer from.Close()
	var content strings.Builder
	content.Grow(int(part.UncompressedSize64))
	if _, err := io.Copy(&content, from); err != nil {
		return "", damaged(err)
	}
	return content.String(), nil
}

func readKMZ(part *zip.File, request columns.Request) (*found.Cities, error) {
	if !request.IsEmpty() || request.Lines != nil {
		return nil, columns.ErrNoTable
	}
	content, err := unpack(part)
	if err != nil {
		return nil, err
	}
	file, err := text.Decode(content)
	if err != nil {
		return nil, err
	}
	c, err := xmlfile.Read(file.Text)
	if err != nil {
		return nil, fmt.Errorf("in %s: %w", text.Quote(part.Name), err)
	}
	c.Becausef("%s is the first KML file in the archive", text.Quote(part.Name))
	return c, nil
}
