package workbook

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"math"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/internal/base/lineset"
)

// A formulaCell is the XML of a cell with a formula. A program that writes a workbook may store no value for it.
var (
	formulaCell = regexp.MustCompile(`<c ([^>]*[^/])>\s*(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)\s*(<v\s*/>|<v></v>)?\s*</c>`)
	cellName    = regexp.MustCompile(`\br="(\w+)"`)
)

// uncomputedCell returns the name of the first chosen cell of a sheet whose formula has no stored value, or "".
func uncomputedCell(archive *zip.Reader, sheet string, chosen lineset.Set) string {
	content := partNamed(archive, sheetPart(archive, sheet))
	if !strings.Contains(content, "<f") {
		return ""
	}
	for row := range strings.SplitSeq(content, "</row>") {
		for _, match := range formulaCell.FindAllStringSubmatch(row, -1) {
			isEmptyText := match[2] != "" && strings.Contains(match[1], `t="str"`)
			if name := cellName.FindStringSubmatch(match[1]); name != nil && !isEmptyText {
				if _, number, err := excelize.CellNameToCoordinates(name[1]); err == nil && chosen.Has(number) {
					return name[1]
				}
			}
		}
	}
	return ""
}

// sheetPart returns the name of the file in the archive that holds a sheet, or "".
func sheetPart(archive *zip.Reader, sheet string) string {
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	// The library has read both parts already. If they are not valid after all, no sheet is found.
	_ = xml.Unmarshal([]byte(partNamed(archive, "workbook.xml")), &book)
	_ = xml.Unmarshal([]byte(partNamed(archive, "workbook.xml.rels")), &links)
	for _, s := range book.Sheets {
		for _, link := range links.All {
			if s.Name == sheet && s.ID == link.ID {
				return path.Base(link.Target)
			}
		}
	}
	return ""
}

func partNamed(archive *zip.Reader, name string) string {
	i := slices.IndexFunc(archive.File, func(part *zip.File) bool { return path.Base(part.Name) == name })
	if i < 0 {
		return ""
	}
	content, _ := unpack(archive.File[i]) // It has been unpacked once without fault.
	return content
}

// withUncomputed refuses a sheet whose reading may have failed, or lost a road, for a formula without a value.
// Any other sheet gets a note.
func withUncomputed(cell string, c *found.Cities, err error) (*found.Cities, error) {
	const remedy = "open the workbook in a spreadsheet program and save it again, which stores the values"
	if err == nil && !hasMissingRoads(c) {
		c.Notef("cell %s has a formula with no stored value, and is read as empty, like any other such; %s", cell, remedy)
		return c, nil
	}
	return found.TableOf(c, err).Attach(nil, fmt.Errorf("cell %s has a formula with no stored value; %s", cell, remedy))
}

func hasMissingRoads(c *found.Cities) bool {
	for i, d := range c.Matrix {
		if math.IsInf(d, 1) && i/c.Size != i%c.Size {
			return true
		}
	}
	return false
}
