/**
 * Reads what people write: text in any usual encoding, quantities with units, YAML that remembers its lines, SVG,
 * and folders and zips within limits. Whatever cannot be read ends in a {@link dev.glasslab.input.BadInputException} that
 * names the place and the cause. It also writes what people open again: YAML, zips and CSV.
 */
package dev.glasslab.input;
