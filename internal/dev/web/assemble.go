package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"io/fs"
	"strings"
	"text/template"
)

//go:embed page worker
var sources embed.FS

// assemble returns the page.
func assemble(p program, c course) ([]byte, error) {
	packed, err := compress(p.binary)
	if err != nil {
		return nil, err
	}
	material, err := json.Marshal(c) // It escapes <, so no name can end the element.
	if err != nil {
		return nil, err
	}
	script := joinScripts("page", "elements", "draw", "screen", "keyboard", "pointer", "buttons", "files", "links",
		"program", "main")
	style := source("page/style.css")
	parts := map[string]string{
		"Policy":   securityPolicy(script, style),
		"Style":    style,
		"Script":   script,
		"Worker":   string(p.support) + joinScripts("worker", "filesystem", "streams", "main"),
		"Program":  base64.StdEncoding.EncodeToString(packed),
		"Course":   string(material),
		"Licences": html.EscapeString(string(p.licences)),
	}
	layout, err := template.New("page").Parse(source("page/index.html"))
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = layout.Execute(&page, parts)
	return page.Bytes(), err
}

// source returns an embedded file. A browser reads each CRLF as LF before it checks a hash, so this has only LF.
func source(name string) string {
	text, err := fs.ReadFile(sources, name)
	if err != nil {
		panic(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// joinScripts returns the scripts of a folder as one. Each may use, as it loads, what those before it declare.
func joinScripts(folder string, names ...string) string {
	scripts := []string{`"use strict";`}
	for _, name := range names {
		scripts = append(scripts, source(folder+"/"+name+".js"))
	}
	return strings.Join(scripts, "\n")
}

// securityPolicy has the browser refuse any use of the network, and any script or style but these.
func securityPolicy(script, style string) string {
	hash := func(text string) string {
		sum := sha256.Sum256([]byte(text))
		return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	}
	return fmt.Sprintf("default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; worker-src blob:; "+
		"script-src %s 'wasm-unsafe-eval'; style-src %s", hash(script), hash(style))
}

func compress(data []byte) ([]byte, error) {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, err := packer.Write(data)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}
