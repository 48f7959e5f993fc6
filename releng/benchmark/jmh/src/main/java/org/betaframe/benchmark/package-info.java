/** The inner loops, under JMH. */
package org.betaframe.benchmark;
