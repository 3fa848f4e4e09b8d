/**
 * A model as its author wrote it: a graph of named nodes, each a closed set.
 *
 * <p>{@link dev.bricard.kernel.solid.model.Graph} checks all of a model and refuses it, naming the node, if any part has
 * no meaning. A node's number stands for the decimal that it prints as, so that faces meant to be flush are.
 */
@NullMarked
package dev.bricard.kernel.solid.model;

import org.jspecify.annotations.NullMarked;
