<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en"><context>
<name>hepgui</name><message><source>R0 and equilibria do not apply: {why}.</source><translation>R0 y los equilibrios no se aplican: {why}.</translation></message>
<message><source>Equilibria cannot be traced over {name}, since the start depends on it.</source><translation>No se pueden trazar los equilibrios en función de {name}, porque el inicio depende de ese valor.</translation></message>
<message><source>The search for the best schedule did not converge, because the model could not be followed over these bounds. Narrow them or shorten the time span.</source><translation>La búsqueda del mejor calendario no convergió, porque no se pudo seguir el modelo dentro de estos límites. Redúzcalos o acorte el período.</translation></message>
<message><source>its cost differs by {error} from an accurate run</source><translation>su costo difiere en {error} del de una ejecución precisa</translation></message>
<message><source>it is still {distance} of a measure's range away from the condition for an optimum</source><translation>su distancia a la condición de óptimo aún es {distance} del rango de una medida</translation></message>
<message><source>The search did not converge: {why}. This is the cheapest schedule found, and may not be the best. Larger cost weights or a shorter time span usually help.</source><translation>La búsqueda no convergió: {why}. Este es el calendario más barato encontrado y quizá no sea el mejor. Suele ayudar aumentar los pesos de costo o acortar el período.</translation></message>
<message><source>Choose at least one measure to plan.</source><translation>Elija al menos una medida que planificar.</translation></message>
<message><source>compartment or output</source><translation>compartimento o resultado</translation></message>
<message><source>The discount rate must be between 0 and 20% a year.</source><translation>La tasa de descuento debe estar entre 0 y 20% al año.</translation></message>
<message><source>{name}: the second bound must be larger.</source><translation>{name}: el segundo límite debe ser mayor.</translation></message>
<message><source>{name}: the cost weight must be above 0.</source><translation>{name}: el peso de costo debe ser mayor que 0.</translation></message>
<message><source>{name} has no level that leaves things as they are now.</source><translation>{name} no tiene ningún nivel que deje las cosas como están.</translation></message>
<message><source>every compartment is marked as infected</source><translation>todos los compartimentos están marcados como infectados</translation></message>
<message><source>infected people keep arriving, so there is no disease-free state</source><translation>siguen llegando personas infectadas, por lo que no hay estado libre de enfermedad</translation></message>
<message><source>the population never settles even without infection (for example, births with no deaths), so there is no disease-free state</source><translation>la población nunca se estabiliza, ni siquiera sin infección (por ejemplo, hay nacimientos sin muertes), por lo que no hay estado libre de enfermedad</translation></message>
<message><source>All observations are at the start, so they say nothing about rates.</source><translation>Todas las observaciones son del inicio, así que no dicen nada sobre las tasas.</translation></message>
<message><source>The search did not converge, so a better fit may exist. Estimate fewer values.</source><translation>La búsqueda no convergió, así que puede haber un ajuste mejor. Estime menos valores.</translation></message>
<message><source>There are too few observations to tell how much they scatter, so no intervals can be given and the data cannot pin the values down.</source><translation>Hay muy pocas observaciones para conocer su dispersión, así que no se pueden dar intervalos y los datos no permiten determinar los valores.</translation></message>
<message><source>Only one starting guess led to this fit. Try more, in case there is a better one.</source><translation>Solo un punto de partida llevó a este ajuste. Pruebe con más, por si hay uno mejor.</translation></message>
<message><source>an end of its interval could not be found</source><translation>no se encontró un extremo de su intervalo</translation></message>
<message><source>anything from {low} to {high} fits about as well</source><translation>cualquier valor entre {low} y {high} se ajusta casi igual de bien</translation></message>
<message><source>values as low as {low} fit about as well</source><translation>valores tan bajos como {low} se ajustan casi igual de bien</translation></message>
<message><source>values as high as {high} fit about as well</source><translation>valores tan altos como {high} se ajustan casi igual de bien</translation></message>
<message><source>The best fit puts {name} on its bound of {value}, so the bound, not the data, sets this estimate.</source><translation>El mejor ajuste sitúa {name} en su límite de {value}, así que es el límite, y no los datos, lo que fija esta estimación.</translation></message>
<message><source>The data cannot pin down {name}: {why}.</source><translation>Los datos no permiten determinar {name}: {why}.</translation></message>
<message><source>it needs observations, and none before the model's start</source><translation>se necesitan observaciones, y ninguna anterior al inicio del modelo</translation></message>
<message><source>counts cannot be negative</source><translation>los recuentos no pueden ser negativos</translation></message>
<message><source>these are shares, not counts of people, so use least squares</source><translation>son proporciones, no recuentos de personas, así que use mínimos cuadrados</translation></message>
<message><source>a survey needs the number of people tested, for every year</source><translation>una encuesta necesita el número de personas examinadas en cada año</translation></message>
<message><source>a survey's results must be shares between 0 and 100%</source><translation>los resultados de una encuesta deben ser proporciones entre 0 y 100%</translation></message>
<message><source>{name} cannot be fitted: {why}.</source><translation>No se puede ajustar {name}: {why}.</translation></message>
<message><source>parameter or compartment</source><translation>parámetro o compartimento</translation></message>
<message><source>{name} is worked out from {other}, which a fit cannot follow. Give {name} a number, or estimate it too.</source><translation>{name} se calcula a partir de {other}, algo que un ajuste no puede seguir. Asigne un número a {name} o inclúyalo en la estimación.</translation></message>
<message><source>Choose at least one series to fit to.</source><translation>Elija al menos una serie para el ajuste.</translation></message>
<message><source>Choose 1 to {most} values to estimate.</source><translation>Elija de 1 a {most} valores que estimar.</translation></message>
<message><source>Try 1 to {most} starting guesses.</source><translation>Pruebe de 1 a {most} puntos de partida.</translation></message>
<message><source>The seed cannot be negative.</source><translation>La semilla no puede ser negativa.</translation></message>
<message><source>At most {n:,} observations can be fitted.</source><translation>Se pueden ajustar como máximo {n:,} observaciones.</translation></message>
<message><source>{name} is listed twice.</source><translation>{name} aparece dos veces.</translation></message>
<message><source>The bounds of {name} leave no room: {low} is not below {high}.</source><translation>Los límites de {name} no dejan margen: {low} no es menor que {high}.</translation></message>
<message><source>the data lie {times} times further from the model than chance alone would put them</source><translation>los datos están {times} veces más lejos del modelo de lo que explicaría el azar</translation></message>
<message><source> (the negative binomial allows for such scatter)</source><translation> (la binomial negativa admite esa dispersión)</translation></message>
<message><source>the model stays above the data, or below them, for long stretches</source><translation>el modelo queda por encima o por debajo de los datos durante largos tramos</translation></message>
<message><source>a flat line would follow the data much better</source><translation>una línea horizontal seguiría mucho mejor los datos</translation></message>
<message><source>the model is far from the data</source><translation>el modelo está lejos de los datos</translation></message>
<message><source>The fit to {name} is poor: {why}. It typically misses by {miss} of the data's size. The intervals assume that the model is right, so they are probably too narrow.</source><translation>El ajuste a {name} es malo: {why}. El error típico es el {miss} del tamaño de los datos. Los intervalos suponen que el modelo es correcto, así que probablemente son demasiado estrechos.</translation></message>
<message><source>The model cannot be run with any of the values tried. Check it and the bounds.</source><translation>El modelo no se puede ejecutar con ninguno de los valores probados. Revise el modelo y los límites.</translation></message>
<message><source>Here {why}.</source><translation>En este caso, {why}.</translation></message>
<message><source>No compartment is marked as infected.</source><translation>Ningún compartimento está marcado como infectado.</translation></message>
<message><source>The disease-free state is unstable: a few cases grow into more.</source><translation>El estado libre de enfermedad es inestable: unos pocos casos se multiplican.</translation></message>
<message><source>In the long run infection is bounded by a linear system that decays, and without infection the population settles. Both are shown in exact arithmetic.</source><translation>A largo plazo, la infección está acotada por un sistema lineal que decae y, sin infección, la población se estabiliza. Ambas cosas se demuestran con aritmética exacta.</translation></message>
<message><source>An endemic equilibrium exists as well, at a prevalence of {level}, so not every start leads to the disease-free state.</source><translation>También existe un equilibrio endémico, con una prevalencia de {level}, así que no todo inicio lleva al estado libre de enfermedad.</translation></message>
<message><source>All {count} valid runs from scattered starts end there. That is evidence, not proof.</source><translation>Las {count} ejecuciones válidas desde inicios dispersos terminan allí. Es un indicio, no una demostración.</translation></message>
<message><source>No proof was found, and the sampled runs did not all end there.</source><translation>No se encontró una demostración, y no todas las ejecuciones de la muestra terminaron allí.</translation></message>
<message><source>Sampling</source><translation>Muestreo</translation></message>
<message><source>Runs from {count} scattered starts end at this state</source><translation>Las ejecuciones desde {count} inicios dispersos terminan en este estado</translation></message>
<message><source>After {years} years, {there} are there and {elsewhere} are not; {invalid} went negative or failed.</source><translation>Tras {years} años, en ese estado: {there}; fuera de él: {elsewhere}; negativas o fallidas: {invalid}.</translation></message>
<message><source>This covers every run that stays non-negative; from some starts the equations may drive {names} below zero.</source><translation>Esto abarca toda ejecución que no se vuelva negativa; desde algunos inicios, las ecuaciones pueden llevar {names} por debajo de cero.</translation></message>
<message><source>Without infection the equations are linear and stable.</source><translation>Sin infección, las ecuaciones son lineales y estables.</translation></message>
<message><source>They could not be shown to be linear and stable in a bounded population.</source><translation>No se pudo demostrar que sean lineales y estables en una población acotada.</translation></message>
<message><source>Every run approaches the region {region}, where each term has the right sign.</source><translation>Toda ejecución se acerca a la región {region}, donde cada término tiene el signo correcto.</translation></message>
<message><source>Transmission could not be shown to be fastest at the disease-free state.</source><translation>No se pudo demostrar que la transmisión sea máxima en el estado libre de enfermedad.</translation></message>
<message><source>No linear upper bound was found.</source><translation>No se encontró una cota superior lineal.</translation></message>
<message><source>R0 is below 1</source><translation>R0 es menor que 1</translation></message>
<message><source>H1: without infection, every run settles</source><translation>H1: sin infección, toda ejecución se estabiliza</translation></message>
<message><source>H2: infection grows no faster than its linear part (Ĝ ≥ 0)</source><translation>H2: la infección no crece más rápido que su parte lineal (Ĝ ≥ 0)</translation></message>
<message><source>H1: runs stay in a bounded, non-negative region</source><translation>H1: las ejecuciones permanecen en una región acotada y no negativa</translation></message>
<message><source>The population is at most {bound} in the long run.</source><translation>A largo plazo, la población es como máximo {bound}.</translation></message>
<message><source>No bound on the population was found.</source><translation>No se encontró una cota para la población.</translation></message>
<message><source>H2: without infection, every run settles</source><translation>H2: sin infección, toda ejecución se estabiliza</translation></message>
<message><source>H3: the infection matrix A₂ is Metzler and irreducible</source><translation>H3: la matriz de infección A₂ es de Metzler e irreducible</translation></message>
<message><source>At the disease-free state, every infected group leads to every other.</source><translation>En el estado libre de enfermedad, cada grupo infectado lleva a todos los demás.</translation></message>
<message><source>Some infected group is not fed by the others; our proof allows that.</source><translation>Algún grupo infectado no se nutre de los demás; nuestra demostración lo admite.</translation></message>
<message><source>H4: A₂ has an upper bound Ā₂, reached only without infection</source><translation>H4: A₂ tiene una cota superior Ā₂, que solo se alcanza sin infección</translation></message>
<message><source>H5: Ā₂ is stable</source><translation>H5: Ā₂ es estable</translation></message>
<message><source>Its largest eigenvalue is {value} a year.</source><translation>Su mayor valor propio es {value} al año.</translation></message>
<message><source>Q, a weighted sum of the infected groups, falls in that region</source><translation>Q, una suma ponderada de los grupos infectados, disminuye en esa región</translation></message>
<message><source>Q′ ≤ (R0 − 1) ω·x, with ω the left Perron vector of V⁻¹F.</source><translation>Q′ ≤ (R0 − 1) ω·x, donde ω es el vector de Perron izquierdo de V⁻¹F.</translation></message>
<message><source>Q needs R0 above 0 and the bound of H2.</source><translation>Q requiere un R0 mayor que 0 y la cota de H2.</translation></message>
<message><source>total ≤ {bound}</source><translation>total ≤ {bound}</translation></message>
<message><source>There is no endemic equilibrium.</source><translation>No hay equilibrio endémico.</translation></message>
<message><source>The endemic equilibrium is unstable.</source><translation>El equilibrio endémico es inestable.</translation></message>
<message><source>Another equilibrium exists, so where a run ends depends on its start.</source><translation>Existe otro equilibrio, así que el final de una ejecución depende de su inicio.</translation></message>
<message><source>Infection stays above some level, from any start with infection</source><translation>La infección se mantiene por encima de cierto nivel, desde cualquier inicio con infección</translation></message>
<message><source>Uniform persistence</source><translation>Persistencia uniforme</translation></message>
<message><source>Infected people keep arriving.</source><translation>Siguen llegando personas infectadas.</translation></message>
<message><source>The disease-free state is stable, so a few cases die out.</source><translation>El estado libre de enfermedad es estable, así que unos pocos casos se extinguen.</translation></message>
<message><source>This needs R0 above 1 and a bounded population that settles without infection.</source><translation>Esto requiere un R0 mayor que 1 y una población acotada que se estabilice sin infección.</translation></message>
<message><source>R0 is above 1, every infected group leads to transmission, and non-negative runs are bounded and settle without infection.</source><translation>R0 es mayor que 1, todo grupo infectado da lugar a transmisión, y las ejecuciones no negativas están acotadas y se estabilizan sin infección.</translation></message>
<message><source>Some infected group leads to no transmission, so a start in it alone dies out.</source><translation>Algún grupo infectado no da lugar a transmisión, así que una infección que empiece solo en él se extingue.</translation></message>
<message><source>The value is {value}, so it may hold, but hepgui has not verified the theorem.</source><translation>El valor es {value}, así que podría cumplirse, pero hepgui no ha verificado el teorema.</translation></message>
<message><source>The value is {value}, so the theorem says nothing here.</source><translation>El valor es {value}, así que el teorema no dice nada en este caso.</translation></message>
<message><source>The paper's sufficient condition is negative</source><translation>La condición suficiente del artículo es negativa</translation></message>
<message><source>The Lozinskii measure of the second compound matrix averages below 0</source><translation>La medida de Lozinskii de la segunda matriz compuesta es, en promedio, menor que 0</translation></message>
<message><source>It is computed for 2 to 12 compartments, along runs that converge.</source><translation>Se calcula para 2 a 12 compartimentos, a lo largo de ejecuciones que convergen.</translation></message>
<message><source>The Lozinskii measure of the second compound matrix averages below 0 ({norm})</source><translation>La medida de Lozinskii de la segunda matriz compuesta es, en promedio, menor que 0 ({norm})</translation></message>
<message><source>At most {value} a year over the later half of the sampled runs; a proof would need all runs.</source><translation>Como máximo {value} al año en la segunda mitad de las ejecuciones de la muestra; una demostración exigiría todas las ejecuciones.</translation></message>
<message><source>1-norm</source><translation>norma 1</translation></message>
<message><source>norm fitted to the equilibrium</source><translation>norma ajustada al equilibrio</translation></message>
<message><source>Infected people keep arriving, so hepatitis B persists. There is no disease-free state, and R0 is undefined.</source><translation>Siguen llegando personas infectadas, así que la hepatitis B persiste. No hay estado libre de enfermedad y R0 no está definido.</translation></message>
<message><source>Each case leads to exactly one more: hepatitis B is at the tipping point.</source><translation>Cada caso genera exactamente uno más: la hepatitis B está en el punto crítico.</translation></message>
<message><source>A rare case leads to only {r0} more, yet hepatitis B can persist once it is widespread: the outcome depends on how many are infected at the start.</source><translation>Un caso aislado genera solo {r0} más, pero la hepatitis B puede persistir una vez extendida: el desenlace depende de cuántos infectados haya al inicio.</translation></message>
<message><source>Each case leads to {r0} more, fewer than one: hepatitis B dies out in the long run.</source><translation>Cada caso genera {r0} más, menos de uno: la hepatitis B se extingue a largo plazo.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B persists, at {level} of the population in the long run.</source><translation>Cada caso genera {r0} más: la hepatitis B persiste y a largo plazo afecta al {level} de la población.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B persists, at a level that depends on the start.</source><translation>Cada caso genera {r0} más: la hepatitis B persiste, en un nivel que depende del inicio.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B persists, unsettled.</source><translation>Cada caso genera {r0} más: la hepatitis B persiste, sin estabilizarse.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B can spread, but no lasting level of infection was found.</source><translation>Cada caso genera {r0} más: la hepatitis B puede propagarse, pero no se encontró un nivel duradero de infección.</translation></message>
<message><source>R0 is undefined: {reason}.</source><translation>R0 no está definido: {reason}.</translation></message>
<message><source>no flow is marked as a new infection</source><translation>ningún flujo está marcado como nueva infección</translation></message>
<message><source>the disease-free population is empty, or its flows have no slope</source><translation>la población libre de enfermedad está vacía, o sus flujos no tienen pendiente</translation></message>
<message><source>{names} can give rise to infection, but is not marked as infected</source><translation>puede surgir infección de {names}, que no consta entre los grupos infectados</translation></message>
<message><source>the population does not settle even without infection</source><translation>la población no se estabiliza ni siquiera sin infección</translation></message>
<message><source>the rate of new infections is negative (F has a negative entry)</source><translation>la tasa de nuevas infecciones es negativa (F tiene un elemento negativo)</translation></message>
<message><source>it is too large to compute</source><translation>es demasiado grande para calcularlo</translation></message>
<message><source>one infected group drains another even when that is empty (V is no M-matrix)</source><translation>un grupo infectado resta personas a otro aunque este esté vacío (V no es una M-matriz)</translation></message>
<message><source>infection in {names} never ends (V is singular)</source><translation>la infección en {names} nunca termina (V es singular)</translation></message>
<message><source>the number of people in {names} grows with no transmission at all, because inflows such as infected births outpace recovery and death (V is no M-matrix). The disease-free state is unstable whatever the transmission rate</source><translation>el número de personas en {names} crece sin transmisión alguna, porque entradas como los nacimientos con infección superan a la recuperación y la muerte (V no es una M-matriz). El estado libre de enfermedad es inestable con cualquier tasa de transmisión</translation></message>
<message><source>This model has no parameter for R0 to depend on.</source><translation>Este modelo no tiene ningún parámetro del que pueda depender R0.</translation></message>
<message><source>Equilibria and long-run prevalence leave out groups that only accumulate: {names}. Each adds a zero eigenvalue, which does not decide stability.</source><translation>Los equilibrios y la prevalencia a largo plazo omiten los grupos que solo se acumulan: {names}. Cada uno añade un valor propio nulo, que no decide la estabilidad.</translation></message>
<message><source>{count} made a group negative</source><translation>{count} con un grupo negativo</translation></message>
<message><source>{count} could not be computed</source><translation>{count} con un fallo de cálculo</translation></message>
<message><source>{count} need a smaller RK4 step, or the adaptive method</source><translation>{count} que necesitan un paso RK4 menor, o el método adaptativo</translation></message>
<message><source>{count} had an impossible value</source><translation>{count} con un valor imposible</translation></message>
<message><source>{count} could not be fitted to the country's figures</source><translation>{count} sin ajuste posible a las cifras del país</translation></message>
<message><source>{failed:,} of {draws:,} draws gave no valid result and are left out, which may bias the ranges: {causes}.</source><translation>Se omiten {failed:,} de {draws:,} simulaciones por no dar un resultado válido, lo que puede sesgar los rangos: {causes}.</translation></message>
<message><source>There is no vaccine history, so past coverage is taken as zero.</source><translation>No hay historial de vacunación, así que la cobertura pasada se toma como cero.</translation></message>
<message><source>{name} still needs {what}. Give prevalence as --survey YEAR:0-100=PERCENT and coverage as --set infant_doses=SHARE.</source><translation>{name} aún necesita {what}. Indique la prevalencia con --survey YEAR:0-100=PERCENT y la cobertura con --set infant_doses=SHARE.</translation></message>
<message><source>There is no country data pack to find {code} in. Give one with --data or HEPGUI_DATA, or choose an example: {examples}.</source><translation>No hay un paquete de datos de países donde buscar {code}. Indique uno con --data o HEPGUI_DATA, o elija un ejemplo: {examples}.</translation></message>
<message><source>No country data pack was found, so this is an example made from a few figures.</source><translation>No se encontró un paquete de datos de países, así que este es un ejemplo hecho con unas pocas cifras.</translation></message>
<message><source>Write the ages as FROM-TO, such as 0-4.</source><translation>Escriba las edades como FROM-TO, por ejemplo 0-4.</translation></message>
<message><source>Write it as YEAR:FROM-TO=PERCENT, such as 2018:15-64=8.1.</source><translation>Escríbalo como YEAR:FROM-TO=PERCENT, por ejemplo 2018:15-64=8.1.</translation></message>
<message><source>Command line</source><translation>Línea de comandos</translation></message>
<message><source>{name}: model projections for planning, not forecasts.</source><translation>{name}: proyecciones de un modelo para planificar, no pronósticos.</translation></message>
<message><source>not fitted</source><translation>sin ajustar</translation></message>
<message><source>good</source><translation>bueno</translation></message>
<message><source>poor</source><translation>deficiente</translation></message>
<message><source>Figure</source><translation>Cifra</translation></message>
<message><source>Year</source><translation>Año</translation></message>
<message><source>Reported</source><translation>Notificado</translation></message>
<message><source>Model</source><translation>Modelo</translation></message>
<message><source>Fit</source><translation>Ajuste</translation></message>
<message><source>Model against data</source><translation>Modelo frente a datos</translation></message>
<message><source>Population</source><translation>Población</translation></message>
<message><source>Living with hepatitis B</source><translation>Personas con hepatitis B</translation></message>
<message><source>New chronic infections</source><translation>Nuevas infecciones crónicas</translation></message>
<message><source>Deaths</source><translation>Muertes</translation></message>
<message><source>Prevalence ({ages})</source><translation>Prevalencia ({ages})</translation></message>
<message><source>Projection</source><translation>Proyección</translation></message>
<message><source>not by 2100</source><translation>ni en 2100</translation></message>
<message><source>Target</source><translation>Meta</translation></message>
<message><source>Goal</source><translation>Objetivo</translation></message>
<message><source>In 2030</source><translation>En 2030</translation></message>
<message><source>Met from</source><translation>Se cumple en</translation></message>
<message><source>WHO targets</source><translation>Metas OMS</translation></message>
<message><source>distribution</source><translation>distribución</translation></message>
<message><source>The low end of a range cannot be above its high end.</source><translation>El extremo inferior de un rango no puede superar al superior.</translation></message>
<message><source>A log-uniform or log-normal range must lie above 0.</source><translation>Un rango log-uniforme o log-normal debe estar por encima de 0.</translation></message>
<message><source>A beta range must lie between 0 and 1, without touching them.</source><translation>Un rango beta debe estar entre 0 y 1, sin incluirlos.</translation></message>
<message><source>Fixed</source><translation>Fija</translation></message>
<message><source>Uniform</source><translation>Uniforme</translation></message>
<message><source>Log-uniform</source><translation>Log-uniforme</translation></message>
<message><source>Triangular</source><translation>Triangular</translation></message>
<message><source>Beta</source><translation>Beta</translation></message>
<message><source>Log-normal</source><translation>Log-normal</translation></message>
<message><source>did you mean {name}?</source><translation>¿quiso decir {name}?</translation></message>
<message><source>choose from {names}.</source><translation>elija entre {names}.</translation></message>
<message><source>there are none to choose from.</source><translation>no hay opciones para elegir.</translation></message>
<message><source>Unknown {kind} {name}: {hint}</source><translation>No se reconoce {name} como {kind}: {hint}</translation></message>
<message><source>This must be a table of keys and values.</source><translation>Debe ser una tabla de claves y valores.</translation></message>
<message><source>key</source><translation>clave</translation></message>
<message><source>The key {key} is missing.</source><translation>Falta la clave {key}.</translation></message>
<message><source>This must be {expected}.</source><translation>Debe ser {expected}.</translation></message>
<message><source>text in quotes</source><translation>texto entre comillas</translation></message>
<message><source>value</source><translation>valor</translation></message>
<message><source>true or false</source><translation>true o false</translation></message>
<message><source>a number</source><translation>un número</translation></message>
<message><source>This must be a finite number.</source><translation>Debe ser un número finito.</translation></message>
<message><source>a list</source><translation>una lista</translation></message>
<message><source>This must be a text, a number or a list of those.</source><translation>Debe ser un texto, un número o una lista de ellos.</translation></message>
<message><source>This value is not a share, so type it without the % sign.</source><translation>Este valor no es una proporción; escríbalo sin el signo %.</translation></message>
<message><source>{typed} can be read in two ways. Type {whole} or {decimal}.</source><translation>{typed} se puede leer de dos maneras. Escriba {whole} o {decimal}.</translation></message>
<message><source>“{typed}” is not a number. Type one such as 0.02.</source><translation>«{typed}» no es un número. Escriba uno como 0,02.</translation></message>
<message><source>{typed} is too large or too small to compute with.</source><translation>{typed} es demasiado grande o demasiado pequeño para el cálculo.</translation></message>
<message><source>trillion</source><translation>billones</translation></message>
<message><source>billion</source><translation>mil M</translation></message>
<message><source>million</source><translation>M</translation></message>
<message><source>{first} and {last}</source><translation>{first} y {last}</translation></message>
<message><source>“{name}”</source><translation>«{name}»</translation></message>
<message><source>{name} still needs {what}.</source><translation>{name} aún necesita {what}.</translation></message>
<message><source>The model matches every figure it was fitted to.</source><translation>El modelo reproduce todas las cifras a las que se ajustó.</translation></message>
<message><source>The model matches the figures, but only with unusual values.</source><translation>El modelo reproduce las cifras, pero solo con valores inusuales.</translation></message>
<message><source>The model cannot match all the figures. Treat its results with caution.</source><translation>El modelo no logra reproducir todas las cifras. Tome sus resultados con cautela.</translation></message>
<message><source>These values are too extreme for the country model to follow.</source><translation>Estos valores son demasiado extremos para el modelo de país.</translation></message>
<message><source>Poor fit for {name} in {year}: the model gives {model} against {figure}. The figures may conflict with each other or with the vaccine history.</source><translation>Ajuste deficiente para «{name}» en {year}: el modelo da {model} frente a {figure}. Las cifras pueden contradecirse entre sí o con el historial de vacunación.</translation></message>
<message><source>To match the figures, “{name}” had to be {value}, far from the expected {centre}.</source><translation>Para reproducir las cifras, «{name}» tuvo que valer {value}, lejos del valor esperado de {centre}.</translation></message>
<message><source>Children's prevalence is too high for the reported vaccination, so the model takes {share} of doses, past and future, to give no protection. If you doubt the prevalence figure instead, remove it.</source><translation>La prevalencia infantil es demasiado alta para la vacunación notificada, así que el modelo supone que el {share} de las dosis, pasadas y futuras, no protege. Si duda más bien de la cifra de prevalencia, quítela.</translation></message>
<message><source>The fit has prevalence moving from {early} in 1950 to {late} in 1985, before any vaccination. That trend continues, so long projections are doubtful.</source><translation>En el ajuste, la prevalencia pasa de {early} en 1950 a {late} en 1985, antes de toda vacunación. Esa tendencia continúa, así que las proyecciones a largo plazo son dudosas.</translation></message>
<message><source>There is no figure for deaths, so deaths and DALYs rest on other countries' rates.</source><translation>No hay cifra de muertes, así que las muertes y los AVAD se basan en tasas de otros países.</translation></message>
<message><source>No figure covers adults, so their prevalence is inferred from children.</source><translation>Ninguna cifra abarca a los adultos, así que su prevalencia se deduce de la infantil.</translation></message>
<message><source>The model has {model} new chronic infections in {year}; the reported figure, which is not fitted, is {figure}. Treat numbers of infections as rough.</source><translation>El modelo da {model} nuevas infecciones crónicas en {year}; la cifra notificada, que no se usa en el ajuste, es {figure}. Tome los números de infecciones como aproximados.</translation></message>
<message><source>A vaccine series that opens at {threshold} or more, by {infant} for infant doses or {birth} for the birth dose, is taken to have risen from zero over the {years} years before. Otherwise earlier years are zero. Testing and treatment rise from zero in {care}. Gaps between reports follow a straight line, and the latest report continues.</source><translation>Si una serie de vacunación empieza en {threshold} o más, a más tardar en {infant} para las dosis del lactante o en {birth} para la dosis al nacer, se supone que subió desde cero en los {years} años previos. Si no, los años anteriores valen cero. Las pruebas y el tratamiento suben desde cero en {care}. Los vacíos entre notificaciones siguen una línea recta, y la última notificación se mantiene.</translation></message>
<message><source>Country planner: {name}</source><translation>Planificador de país: {name}</translation></message>
<message><source>Follows hepatitis B by age and sex from birth to liver disease, calibrated to the country's figures. Its results are model projections for planning, not forecasts.</source><translation>Sigue la hepatitis B por edad y sexo, desde el nacimiento hasta la enfermedad hepática, y se calibra con las cifras del país. Sus resultados son proyecciones de un modelo para planificar, no pronósticos.</translation></message>
<message><source>Natural history as in Imperial College's model (de Villiers 2021); treatment and costs as in the Burnet Institute's (Seaman 2023).</source><translation>Historia natural según el modelo del Imperial College (de Villiers 2021); tratamiento y costos según el del Instituto Burnet (Seaman 2023).</translation></message>
<message><source>Present coverage</source><translation>Cobertura actual</translation></message>
<message><source>share</source><translation>proporción</translation></message>
<message><source>Prevalence</source><translation>Prevalencia</translation></message>
<message><source>The share with chronic infection.</source><translation>La proporción con infección crónica.</translation></message>
<message><source>Prevalence under five</source><translation>Prevalencia en menores de 5</translation></message>
<message><source>The share of children aged 0 to 4 with chronic infection.</source><translation>La proporción de niños de 0 a 4 años con infección crónica.</translation></message>
<message><source>At any chronic stage.</source><translation>En cualquier fase crónica.</translation></message>
<message><source>Infections that become chronic, counted when they are caught.</source><translation>Infecciones que se vuelven crónicas, contadas al contraerse.</translation></message>
<message><source>From cirrhosis, cancer and acute infection.</source><translation>Por cirrosis, cáncer e infección aguda.</translation></message>
<message><source>DALYs</source><translation>AVAD</translation></message>
<message><source>Healthy years lost to early death and illness.</source><translation>Años de vida sana perdidos por muerte prematura y enfermedad.</translation></message>
<message><source>New cirrhosis</source><translation>Nuevas cirrosis</translation></message>
<message><source>People who develop cirrhosis.</source><translation>Personas que desarrollan cirrosis.</translation></message>
<message><source>New liver cancer</source><translation>Nuevos cánceres de hígado</translation></message>
<message><source>People who develop it.</source><translation>Personas que lo desarrollan.</translation></message>
<message><source>Cost (US$)</source><translation>Costo (US$)</translation></message>
<message><source>Programmes and hospital care, undiscounted.</source><translation>Programas y atención hospitalaria, sin descuento.</translation></message>
<message><source>These are model projections for planning. They are not forecasts or measurements.</source><translation>Son proyecciones de un modelo para planificar. No son pronósticos ni mediciones.</translation></message>
<message><source>The population follows its table in every scenario: lives saved do not enlarge it.</source><translation>La población sigue su tabla en todos los escenarios: las vidas salvadas no la aumentan.</translation></message>
<message><source>Migrants have the same prevalence as residents of their age and sex.</source><translation>Los migrantes tienen la misma prevalencia que los residentes de su edad y sexo.</translation></message>
<message><source>People mix evenly within broad age groups. There are no regions or risk groups.</source><translation>Las personas se mezclan de modo uniforme dentro de grandes grupos de edad. No hay regiones ni grupos de riesgo.</translation></message>
<message><source>Only the programmes change transmission over time; living conditions do not.</source><translation>Solo los programas cambian la transmisión con el tiempo; las condiciones de vida, no.</translation></message>
<message><source>Vaccine protection is all or nothing and lifelong. Programmes reach people at random.</source><translation>La protección de la vacuna es total o nula, y dura toda la vida. Los programas llegan a las personas al azar.</translation></message>
<message><source>Treatment slows liver disease and does not cure. HIV and hepatitis D are left out.</source><translation>El tratamiento frena la enfermedad hepática, pero no cura. Se omiten el VIH y la hepatitis D.</translation></message>
<message><source>Costs are regional starting values in US$, the same for each extra person reached.</source><translation>Los costos son valores regionales de partida en US$, iguales para cada persona adicional atendida.</translation></message>
<message><source>Scaled up from {first} to {last}.</source><translation>Ampliación de {first} a {last}.</translation></message>
<message><source>Status quo</source><translation>Sin cambios</translation></message>
<message><source>Present coverage continues.</source><translation>Se mantiene la cobertura actual.</translation></message>
<message><source>Birth dose to 90%</source><translation>Dosis al nacer al 90%</translation></message>
<message><source>Nine newborns in ten get a timely birth dose.</source><translation>Nueve de cada diez recién nacidos reciben a tiempo la dosis al nacer.</translation></message>
<message><source>All WHO targets</source><translation>Todas las metas OMS</translation></message>
<message><source>Every coverage target of WHO is reached.</source><translation>Se alcanzan todas las metas de cobertura de la OMS.</translation></message>
<message><source>Vaccination setback</source><translation>Retroceso en vacunación</translation></message>
<message><source>Vaccine coverage halves for five years, then recovers.</source><translation>La cobertura de vacunación cae a la mitad durante cinco años y luego se recupera.</translation></message>
<message><source>No vaccination ever</source><translation>Sin vacunación jamás</translation></message>
<message><source>Nobody was or will be vaccinated: the gap is what the programme achieves.</source><translation>Nadie fue ni será vacunado: la diferencia es lo que logra el programa.</translation></message>
<message><source>The projections end before {year}.</source><translation>Las proyecciones terminan antes de {year}.</translation></message>
<message><source>Scenarios can be compared on cost only at the same discount rate.</source><translation>Los costos de los escenarios solo se pueden comparar con la misma tasa de descuento.</translation></message>
<message><source>Vaccinating children prevents deaths 40 or more years later, so counting only to {year} leaves out most of its benefit.</source><translation>Vacunar a los niños evita muertes 40 o más años después, así que contar solo hasta {year} omite la mayor parte del beneficio.</translation></message>
<message><source>year</source><translation>año</translation></message>
<message><source>people</source><translation>personas</translation></message>
<message><source>children per woman</source><translation>hijos por mujer</translation></message>
<message><source>The first year in which any were given.</source><translation>El primer año en que se administró alguna.</translation></message>
<message><source>Year of the figures</source><translation>Año de las cifras</translation></message>
<message><source>The year that the figures describe.</source><translation>El año que describen las cifras.</translation></message>
<message><source>At mid-year.</source><translation>A mitad de año.</translation></message>
<message><source>Fertility</source><translation>Fecundidad</translation></message>
<message><source>The total fertility rate.</source><translation>La tasa global de fecundidad.</translation></message>
<message><source>Life expectancy</source><translation>Esperanza de vida</translation></message>
<message><source>years</source><translation>años</translation></message>
<message><source>At birth, for both sexes.</source><translation>Al nacer, para ambos sexos.</translation></message>
<message><source>HBsAg-positive, at all ages.</source><translation>HBsAg positivos, de todas las edades.</translation></message>
<message><source>Three infant doses</source><translation>Tres dosis del lactante</translation></message>
<message><source>0 if there is no programme.</source><translation>0 si no hay programa.</translation></message>
<message><source>Infant doses began in</source><translation>Dosis del lactante desde</translation></message>
<message><source>Timely birth dose</source><translation>Dosis al nacer oportuna</translation></message>
<message><source>Given within 24 hours.</source><translation>Administrada en las primeras 24 horas.</translation></message>
<message><source>Birth dose began in</source><translation>Dosis al nacer desde</translation></message>
<message><source>Years to reach coverage</source><translation>Años hasta la cobertura</translation></message>
<message><source>How long the vaccines took to reach today's coverage. If empty, five.</source><translation>Cuánto tardaron las vacunas en alcanzar la cobertura actual. Si se deja vacío, cinco.</translation></message>
<message><source>HBsAg-positive at ages 0 to 4.</source><translation>HBsAg positivos de 0 a 4 años.</translation></message>
<message><source>Year of that prevalence</source><translation>Año de esa prevalencia</translation></message>
<message><source>If not the same year.</source><translation>Si no es el mismo año.</translation></message>
<message><source>Deaths a year</source><translation>Muertes al año</translation></message>
<message><source>From hepatitis B.</source><translation>Por hepatitis B.</translation></message>
<message><source>Carriers diagnosed</source><translation>Portadores diagnosticados</translation></message>
<message><source>The share who know of the infection.</source><translation>La proporción que sabe de su infección.</translation></message>
<message><source>Diagnosed people treated</source><translation>Diagnosticados tratados</translation></message>
<message><source>Of all who are diagnosed.</source><translation>Del total de diagnosticados.</translation></message>
<message><source>Fertility 50 years before</source><translation>Fecundidad 50 años antes</translation></message>
<message><source>It shapes today's ages. If empty, twice today's is assumed, up to 6.5.</source><translation>Determina las edades actuales. Si se deja vacío, se supone el doble de la actual, hasta 6,5.</translation></message>
<message><source>Entered in the short form</source><translation>Ingresado en el formulario breve</translation></message>
<message><source>Built by rule from the population, fertility and life expectancy of {year} ({source})</source><translation>Generado por regla a partir de la población, la fecundidad y la esperanza de vida de {year} ({source})</translation></message>
<message><source>field</source><translation>campo</translation></message>
<message><source>{name} must be a whole year.</source><translation>{name} debe ser un año entero.</translation></message>
<message><source>Fill in “{name}”.</source><translation>Complete «{name}».</translation></message>
<message><source>“{name}” cannot be after the year of the figures.</source><translation>«{name}» no puede ser posterior al año de las cifras.</translation></message>
<message><source>example</source><translation>ejemplo</translation></message>
<message><source>There is no such folder or zip file.</source><translation>No existe esa carpeta o archivo zip.</translation></message>
<message><source>This is not a country data pack: it lacks {files}.</source><translation>No es un paquete de datos de países: no contiene {files}.</translation></message>
<message><source>This cannot be read: {why}.</source><translation>No se puede leer: {why}.</translation></message>
<message><source>This is not a CSV file in UTF-8.</source><translation>No es un archivo CSV en UTF-8.</translation></message>
<message><source>The file is larger than {size} MB.</source><translation>El archivo supera los {size} MB.</translation></message>
<message><source>{file}: the first column must be iso3.</source><translation>{file}: la primera columna debe ser iso3.</translation></message>
<message><source>{file} lists no countries.</source><translation>{file} no contiene ningún país.</translation></message>
<message><source>country</source><translation>país</translation></message>
<message><source>World Bank, World Development Indicators</source><translation>Banco Mundial, Indicadores del Desarrollo Mundial</translation></message>
<message><source>UN World Population Prospects 2024</source><translation>ONU, Perspectivas de la Población Mundial 2024</translation></message>
<message><source>WHO/UNICEF estimates of national immunization coverage, 2024 revision</source><translation>Estimaciones OMS/UNICEF de la cobertura nacional de inmunización, revisión de 2024</translation></message>
<message><source>WHO/UNICEF report other vaccines but not this one, so taken as zero</source><translation>OMS/UNICEF notifican otras vacunas, pero no esta; se toma como cero</translation></message>
<message><source>WHO Global Health Observatory</source><translation>Observatorio Mundial de la Salud de la OMS</translation></message>
<message><source>{source}, assuming that {share} of diagnosed people are eligible</source><translation>{source}, suponiendo que el {share} de los diagnosticados es elegible</translation></message>
<message><source>WHO Global Health Observatory, as published in 2018</source><translation>Observatorio Mundial de la Salud de la OMS, según lo publicado en 2018</translation></message>
<message><source>{origin}, as compiled by Imperial College London</source><translation>{origin}, según la recopilación del Imperial College de Londres</translation></message>
<message><source>Each row needs ages such as 5-9 and a prevalence.</source><translation>Cada fila necesita edades, como 5-9, y una prevalencia.</translation></message>
<message><source>Survey, as compiled by Imperial College London</source><translation>Encuesta, según la recopilación del Imperial College de Londres</translation></message>
<message><source>{value} ({low} to {high})</source><translation>{value} ({low} a {high})</translation></message>
<message><source>US$ {amount}</source><translation>US$ {amount}</translation></message>
<message><source>GDP per person</source><translation>PIB per cápita</translation></message>
<message><source>Rule for gaps in coverage</source><translation>Regla para vacíos de cobertura</translation></message>
<message><source>Assumed</source><translation>Supuesto</translation></message>
<message><source>Births follow from the number of infants</source><translation>Los nacimientos se deducen del número de lactantes</translation></message>
<message><source>Not given</source><translation>No indicado</translation></message>
<message><source>{count} people</source><translation>{count} personas</translation></message>
<message><source>{rate} per 1,000 infant girls</source><translation>{rate} por 1000 niñas menores de un año</translation></message>
<message><source>Mean age {age}</source><translation>Edad media: {age}</translation></message>
<message><source>{count} births</source><translation>{count} nacimientos</translation></message>
<message><source>No figure, so taken as zero</source><translation>Sin cifra; se toma como cero</translation></message>
<message><source>{source}; the gap rule fills {count} of the years from {first} to {last}</source><translation>{source}; la regla de vacíos completa {count} de los años entre {first} y {last}</translation></message>
<message><source>prevalence at all ages (or the number of carriers, or a survey)</source><translation>la prevalencia en todas las edades (o el número de portadores, o una encuesta)</translation></message>
<message><source>coverage of three infant doses (0% if there is no programme)</source><translation>la cobertura con tres dosis del lactante (0% si no hay programa)</translation></message>
<message><source>The stated prevalence is {stated}, but {count} carriers are {implied} of the population. The count is used; remove it to use the prevalence.</source><translation>La prevalencia indicada es {stated}, pero {count} portadores son el {implied} de la población. Se usa el recuento; quítelo para usar la prevalencia.</translation></message>
<message><source>{name}: the reported counts imply 100% or more, so 100% is used. Check it.</source><translation>{name}: los recuentos notificados implican 100% o más, así que se usa 100%. Verifíquelo.</translation></message>
<message><source>There is no figure for diagnosis, so nobody is taken to be in care now.</source><translation>No hay cifra de diagnóstico, así que se supone que hoy nadie recibe atención.</translation></message>
<message><source>No WHO region is known, so costs start from the Western Pacific's.</source><translation>No se conoce la región de la OMS, así que los costos parten de los del Pacífico Occidental.</translation></message>
<message><source>The population's ages and growth are built from a few headline figures. Counts far ahead are rough; a data pack or your own table improves them.</source><translation>Las edades y el crecimiento de la población se generan a partir de unas pocas cifras básicas. Los recuentos a largo plazo son aproximados; mejoran con un paquete de datos o una tabla propia.</translation></message>
<message><source>{name} cannot exceed the population.</source><translation>{name} no puede superar la población.</translation></message>
<message><source>Entered in this project</source><translation>Ingresado en este proyecto</translation></message>
<message><source>The table has no values under hepb3_pct or birth_dose_pct.</source><translation>La tabla no tiene valores en hepb3_pct ni en birth_dose_pct.</translation></message>
<message><source>Give coverage in percent, such as 85, not as a fraction.</source><translation>Indique la cobertura en porcentaje, como 85, no como fracción.</translation></message>
<message><source>{new}; other years scaled from: {old}</source><translation>{new}; otros años, a escala a partir de: {old}</translation></message>
<message><source>This country profile needs a newer version of hepgui.</source><translation>Este perfil de país requiere una versión más reciente de hepgui.</translation></message>
<message><source>This must be a whole number.</source><translation>Debe ser un número entero.</translation></message>
<message><source>This must be a list of rows.</source><translation>Debe ser una lista de filas.</translation></message>
<message><source>Each point must be a year and a share.</source><translation>Cada punto debe ser un año y una proporción.</translation></message>
<message><source>Mother to child</source><translation>De madre a hijo</translation></message>
<message><source>Among children aged 1 to 4</source><translation>Entre niños de 1 a 4 años</translation></message>
<message><source>Among children aged 1 to 14</source><translation>Entre niños de 1 a 14 años</translation></message>
<message><source>Unsafe injections and blood</source><translation>Inyecciones y sangre inseguras</translation></message>
<message><source>Other spread from age 5</source><translation>Otras vías desde los 5 años</translation></message>
<message><source>Antenatal testing and antivirals</source><translation>Pruebas prenatales y antivirales</translation></message>
<message><source>Catch-up vaccination</source><translation>Vacunación de rescate</translation></message>
<message><source>Testing</source><translation>Pruebas</translation></message>
<message><source>Care of diagnosed people</source><translation>Atención a diagnosticados</translation></message>
<message><source>Treatment</source><translation>Tratamiento</translation></message>
<message><source>Safer injections and blood</source><translation>Inyecciones y sangre más seguras</translation></message>
<message><source>Hospital care</source><translation>Atención hospitalaria</translation></message>
<message><source>Choose a whole year from {first} to 2100.</source><translation>Elija un año entero entre {first} y 2100.</translation></message>
<message><source>Pregnant women tested</source><translation>Embarazadas con prueba</translation></message>
<message><source>Mothers given antivirals</source><translation>Madres con antivirales</translation></message>
<message><source>Eligible people treated</source><translation>Elegibles tratados</translation></message>
<message><source>People with chronic infection</source><translation>Personas con infección crónica</translation></message>
<message><source>Prevalence at all ages</source><translation>Prevalencia en todas las edades</translation></message>
<message><source>New infections a year</source><translation>Nuevas infecciones al año</translation></message>
<message><source>{year} is too far ahead to have been observed.</source><translation>{year} es demasiado lejano para haberse observado.</translation></message>
<message><source>figure</source><translation>cifra</translation></message>
<message><source>This must be a number that is not negative.</source><translation>Debe ser un número no negativo.</translation></message>
<message><source>This is a share, so it cannot be above 100%.</source><translation>Es una proporción, así que no puede superar el 100%.</translation></message>
<message><source>Give both ends of the range, or neither.</source><translation>Indique ambos extremos del rango, o ninguno.</translation></message>
<message><source>The range must include the value.</source><translation>El rango debe incluir el valor.</translation></message>
<message><source>A survey's prevalence must be between 0% and 100%.</source><translation>La prevalencia de una encuesta debe estar entre 0% y 100%.</translation></message>
<message><source>A survey's sample size must be at least 1.</source><translation>El tamaño de muestra de una encuesta debe ser al menos 1.</translation></message>
<message><source>Survey, ages {first} to {last}</source><translation>Encuesta, de {first} a {last} años</translation></message>
<message><source>Ages must be whole years from 0 to 100, the younger first.</source><translation>Las edades deben ser años enteros de 0 a 100, la menor primero.</translation></message>
<message><source>programme</source><translation>programa</translation></message>
<message><source>Give coverage for at least one year, and each year once.</source><translation>Indique la cobertura de al menos un año, sin repetir años.</translation></message>
<message><source>Coverage in {year} must be 0% to 100%.</source><translation>La cobertura en {year} debe estar entre 0% y 100%.</translation></message>
<message><source>The gap rule needs 0 to 30 years and a share of 0% to 100%.</source><translation>La regla de vacíos requiere de 0 a 30 años y una proporción de 0% a 100%.</translation></message>
<message><source>Give the country or province a name.</source><translation>Dé un nombre al país o la provincia.</translation></message>
<message><source>WHO region</source><translation>Región de la OMS</translation></message>
<message><source>A figure or a coverage history is given twice.</source><translation>Hay una cifra o un historial de cobertura repetidos.</translation></message>
<message><source>The country planner's first year must be from 1950 to 2100.</source><translation>El primer año del planificador de país debe estar entre 1950 y 2100.</translation></message>
<message><source>{name}: the ages must be whole years, the younger first.</source><translation>{name}: las edades deben ser años enteros, la menor primero.</translation></message>
<message><source>An intervention starts before the first year; it acts only from then.</source><translation>Una intervención empieza antes del primer año; solo actúa a partir de este.</translation></message>
<message><source>“{name}” cannot change over time, so that is ignored.</source><translation>«{name}» no puede cambiar con el tiempo, así que se ignora ese cambio.</translation></message>
<message><source>Only diagnosed people can be treated, and just {share} of carriers are diagnosed. Add testing to reach more.</source><translation>Solo se puede tratar a las personas diagnosticadas, que son el {share} de los portadores. Añada pruebas para llegar a más.</translation></message>
<message><source>Fall in new chronic infections since 2015</source><translation>Reducción de nuevas infecciones crónicas desde 2015</translation></message>
<message><source>Fall in deaths since 2015</source><translation>Reducción de muertes desde 2015</translation></message>
<message><source>Prevalence at ages five and under</source><translation>Prevalencia hasta los cinco años</translation></message>
<message><source>Mother-to-child transmission</source><translation>Transmisión maternoinfantil</translation></message>
<message><source>target</source><translation>meta</translation></message>
<message><source>The budget must be a number that is not negative.</source><translation>El presupuesto debe ser un número no negativo.</translation></message>
<message><source>aim</source><translation>objetivo</translation></message>
<message><source>The years to scale up cannot be negative.</source><translation>Los años de ampliación no pueden ser negativos.</translation></message>
<message><source>That makes more than {most} mixes to try.</source><translation>Habría que probar más de {most} combinaciones.</translation></message>
<message><source>Population by age and sex</source><translation>Población por edad y sexo</translation></message>
<message><source>Thousands of people at 1 July, one row for each year and sex (F or M). Earlier and later years keep their present shape, scaled to meet yours.</source><translation>Miles de personas al 1 de julio, una fila por año y sexo (F o M). Los años anteriores y posteriores conservan su forma actual, a escala para enlazar con los suyos.</translation></message>
<message><source>Death rates by age and sex</source><translation>Mortalidad por edad y sexo</translation></message>
<message><source>Deaths from all causes per person and year, one row for each period (2020-2025, or its first year) and sex (F or M). A column is named by its youngest age.</source><translation>Muertes por todas las causas por persona y año, una fila por período (2020-2025, o su primer año) y sexo (F o M). Cada columna lleva el nombre de su edad menor.</translation></message>
<message><source>Fertility by mother's age</source><translation>Fecundidad por edad materna</translation></message>
<message><source>The percent of total fertility in each age group, one row a year.</source><translation>El porcentaje de la fecundidad total en cada grupo de edad, una fila por año.</translation></message>
<message><source>Births, deaths and migration</source><translation>Nacimientos, muertes y migración</translation></message>
<message><source>Thousands in each calendar year, one row for every year from 1950 to 2100.</source><translation>Miles en cada año calendario, una fila por cada año de 1950 a 2100.</translation></message>
<message><source>Vaccine coverage</source><translation>Cobertura de vacunación</translation></message>
<message><source>Percent of infants, one row a year. Empty cells are filled by the gap rule.</source><translation>Porcentaje de lactantes, una fila por año. Las celdas vacías se completan con la regla de vacíos.</translation></message>
<message><source>Prevalence surveys</source><translation>Encuestas de prevalencia</translation></message>
<message><source>Percent HBsAg-positive, with both ages included. The sample size may be empty.</source><translation>Porcentaje de HBsAg positivos, con ambas edades incluidas. El tamaño de muestra puede quedar vacío.</translation></message>
<message><source>table</source><translation>tabla</translation></message>
<message><source>The table lacks the columns {names}.</source><translation>A la tabla le faltan las columnas {names}.</translation></message>
<message><source>The table has two columns named {name}.</source><translation>La tabla tiene dos columnas llamadas {name}.</translation></message>
<message><source>Row {number}</source><translation>Fila {number}</translation></message>
<message><source>The table has no rows.</source><translation>La tabla no tiene filas.</translation></message>
<message><source>The cell under {column} is empty.</source><translation>La celda de la columna {column} está vacía.</translation></message>
<message><source>Write the sex as F or M, not {text}.</source><translation>Escriba el sexo como F o M, no {text}.</translation></message>
<message><source>Each row must hold {count} numbers.</source><translation>Cada fila debe contener {count} números.</translation></message>
<message><source>A year is given twice, or the years are out of order.</source><translation>Hay un año repetido o los años están desordenados.</translation></message>
<message><source>Each year needs one row for women and one for men.</source><translation>Cada año necesita una fila de mujeres y otra de hombres.</translation></message>
<message><source>Give one row for every year from 1950 to 2100.</source><translation>Indique una fila por cada año de 1950 a 2100.</translation></message>
<message><source>A value is negative.</source><translation>Hay un valor negativo.</translation></message>
<message><source>There must be some young children and some adults.</source><translation>Debe haber algunos niños pequeños y algunos adultos.</translation></message>
<message><source>Give the population in thousands, not in people.</source><translation>Indique la población en miles, no en personas.</translation></message>
<message><source>Give deaths per person and year, not per thousand.</source><translation>Indique las muertes por persona y año, no por mil.</translation></message>
<message><source>The percentages must add up to 100.</source><translation>Los porcentajes deben sumar 100.</translation></message>
<message><source>{year} is not a whole year from 1950 to 2100.</source><translation>{year} no es un año entero entre 1950 y 2100.</translation></message>
<message><source>Choose 2 to {most} draws, and a seed of 0 or more.</source><translation>Elija de 2 a {most} simulaciones y una semilla de 0 o más.</translation></message>
<message><source>No uncertainty can be given: the draws could not match the figures.</source><translation>No se puede dar la incertidumbre: las simulaciones no lograron reproducir las cifras.</translation></message>
<message><source>{failed} of {count} draws could not match the figures and are left out, so the intervals may be too narrow.</source><translation>Se omiten {failed} de {count} simulaciones por no reproducir las cifras, así que los intervalos pueden ser demasiado estrechos.</translation></message>
<message><source>Hepatitis B in {place}</source><translation>Hepatitis B en {place}</translation></message>
<message><source>Hepatitis B: comparison of scenarios</source><translation>Hepatitis B: comparación de escenarios</translation></message>
<message><source>Made with hepgui {version} on {day}.</source><translation>Elaborado con hepgui {version} el {day}.</translation></message>
<message><source>WHO's targets</source><translation>Metas de la OMS</translation></message>
<message><source>Costs</source><translation>Costos</translation></message>
<message><source>The data</source><translation>Los datos</translation></message>
<message><source>Model projections for {period}, for a population of {size}.</source><translation>Proyecciones del modelo para {period}, con una población de {size}.</translation></message>
<message><source>Findings</source><translation>Hallazgos</translation></message>
<message><source>The scenario is:</source><translation>El escenario:</translation></message>
<message><source>These avert the most. {count} more follow on the next pages.</source><translation>Estos son los que más evitan. Hay {count} más en las páginas siguientes.</translation></message>
<message><source>Share of people infected</source><translation>Proporción de infectados</translation></message>
<message><source>These are projections from a simple model without ages, not forecasts. Use them to compare options, not to set exact targets.</source><translation>Son proyecciones de un modelo simple sin edades, no pronósticos. Úselas para comparar opciones, no para fijar metas exactas.</translation></message>
<message><source>These are model projections for planning, not forecasts. Costs are discounted, net of care saved, and rest on regional unit costs unless you replaced them. A DALY is one healthy year of life lost.</source><translation>Son proyecciones de un modelo para planificar, no pronósticos. Los costos llevan descuento, restan la atención ahorrada y se basan en costos unitarios regionales, salvo que los haya reemplazado. Un AVAD es un año de vida sana perdido.</translation></message>
<message><source>They rest on illustrative values that were not measured in your setting.</source><translation>Se basan en valores ilustrativos que no se midieron en su entorno.</translation></message>
<message><source>Some values of the baseline were fitted to data.</source><translation>Algunos valores de la referencia se ajustaron a datos.</translation></message>
<message><source>A range holds 95% of the runs with varied values.</source><translation>Un rango abarca el 95% de las ejecuciones con valores variados.</translation></message>
<message><source>The runs gave warnings: read them under “Limits”.</source><translation>Las ejecuciones dieron advertencias: léalas en «Limitaciones».</translation></message>
<message><source>Results in detail</source><translation>Resultados en detalle</translation></message>
<message><source>Numbers averted are worked out before rounding; a negative one is an increase.</source><translation>Las cifras evitadas se calculan antes de redondear; una negativa es un aumento.</translation></message>
<message><source>R0 is the number of people one case infects while infection is rare; “after” is with the interventions in force at the end.</source><translation>R0 es el número de personas que infecta un caso cuando la infección es rara; «después» es con las intervenciones vigentes al final.</translation></message>
<message><source>Limits</source><translation>Limitaciones</translation></message>
<message><source>Ranges hold 95% of {count:,} runs with the values drawn from their ranges. They leave out doubt about the model itself and how far a policy is carried out.</source><translation>Los rangos abarcan el 95% de {count:,} ejecuciones con valores tomados al azar de sus rangos. No incluyen las dudas sobre el propio modelo ni sobre el grado de aplicación de una política.</translation></message>
<message><source>Each scenario is one run with fixed values: the figures carry no margin of error.</source><translation>Cada escenario es una sola ejecución con valores fijos: las cifras no llevan margen de error.</translation></message>
<message><source>Costs are not included: what averts most may not be the best buy.</source><translation>No se incluyen los costos, así que lo que más evita puede no ser lo más rentable.</translation></message>
<message><source>Assumptions of the model “{title}”</source><translation>Supuestos del modelo «{title}»</translation></message>
<message><source>Results</source><translation>Resultados</translation></message>
<message><source>Targets, costs and data</source><translation>Metas, costos y datos</translation></message>
<message><source>Assumptions</source><translation>Supuestos</translation></message>
<message><source>{first} to {last}</source><translation>{first}–{last}</translation></message>
<message><source>People a year</source><translation>Personas al año</translation></message>
<message><source>People</source><translation>Personas</translation></message>
<message><source>Percentage points</source><translation>Puntos porcentuales</translation></message>
<message><source>% of population</source><translation>% de la población</translation></message>
<message><source>{what}, cumulative</source><translation>{what}, total acumulado</translation></message>
<message><source>{what}: difference from the baseline</source><translation>{what}: diferencia con la referencia</translation></message>
<message><source>Among the alternatives, only “{name}” is shaded.</source><translation>Entre las alternativas, solo se sombrea «{name}».</translation></message>
<message><source>{what} averted</source><translation>{what} que se evitan</translation></message>
<message><source>{what} (people)</source><translation>{what} (personas)</translation></message>
<message><source>The lines span 95% of the draws.</source><translation>Las líneas abarcan el 95% de las simulaciones.</translation></message>
<message><source>Scenario</source><translation>Escenario</translation></message>
<message><source>R0 before</source><translation>R0 antes</translation></message>
<message><source>R0 after</source><translation>R0 después</translation></message>
<message><source>Infected in {year}</source><translation>Infectados en {year}</translation></message>
<message><source>Extra cost (US$, discounted)</source><translation>Costo extra (US$, con descuento)</translation></message>
<message><source>US$ per DALY averted</source><translation>US$ por AVAD evitado</translation></message>
<message><source>Results for {period}, in a starting population of {size}</source><translation>Resultados para {period}, con una población inicial de {size}</translation></message>
<message><source>Where 95% of the draws lie</source><translation>Dónde cae el 95% de las simulaciones</translation></message>
<message><source>The scenarios</source><translation>Los escenarios</translation></message>
<message><source>What it is</source><translation>En qué consiste</translation></message>
<message><source>Of WHO's {total} impact targets, {met} would be met by 2030</source><translation>Metas de impacto de la OMS que se cumplirían para 2030: {met} de {total}</translation></message>
<message><source>; {count} not even by 2100.</source><translation>; sin cumplir aún en 2100: {count}.</translation></message>
<message><source>, and all by {year}.</source><translation>, y todas para {year}.</translation></message>
<message><source>at most {level}</source><translation>como máximo {level}</translation></message>
<message><source>at least {level}</source><translation>al menos {level}</translation></message>
<message><source>a rise of {share}</source><translation>aumento del {share}</translation></message>
<message><source>Met from (95% of draws)</source><translation>Se cumple en (95% de simul.)</translation></message>
<message><source>Draws on time</source><translation>Simul. a tiempo</translation></message>
<message><source>WHO's targets for 2030: {name}</source><translation>Metas de la OMS para 2030: {name}</translation></message>
<message><source>The year from which each of WHO's impact targets is met</source><translation>Año a partir del cual se cumple cada meta de impacto de la OMS</translation></message>
<message><source>The whole programme, hospital care included, costs about US$ {budget} a year on average.</source><translation>El programa completo, con la atención hospitalaria, cuesta en promedio cerca de US$ {budget} al año.</translation></message>
<message><source>“{name}” costs about US$ {yearly} a year more than the baseline: US$ {total} by {year}, or US$ {discounted} discounted.</source><translation>«{name}» cuesta cerca de US$ {yearly} más al año que la referencia: US$ {total} hasta {year}, o US$ {discounted} con descuento.</translation></message>
<message><source>“{name}” costs about US$ {yearly} a year less than the baseline: US$ {total} by {year}, or US$ {discounted} discounted.</source><translation>«{name}» cuesta cerca de US$ {yearly} menos al año que la referencia: US$ {total} hasta {year}, o US$ {discounted} con descuento.</translation></message>
<message><source>saves money</source><translation>ahorra dinero</translation></message>
<message><source>does harm</source><translation>es perjudicial</translation></message>
<message><source>left out: less health than the baseline</source><translation>excluido: menos salud que la referencia</translation></message>
<message><source>another does more for less</source><translation>otro logra más por menos</translation></message>
<message><source>a blend of others does better</source><translation>una mezcla de otros es mejor</translation></message>
<message><source>the cheapest efficient option</source><translation>la opción eficiente más barata</translation></message>
<message><source>efficient: US$ {cost} per further DALY over “{name}”</source><translation>eficiente: US$ {cost} por AVAD adicional frente a «{name}»</translation></message>
<message><source>Extra cost (US$)</source><translation>Costo extra (US$)</translation></message>
<message><source>DALYs averted</source><translation>AVAD evitados</translation></message>
<message><source>Value for money to {year}, discounted at {rate} a year</source><translation>Costo-efectividad hasta {year}, con descuento del {rate} anual</translation></message>
<message><source>The same, counted to 2100</source><translation>Lo mismo, contado hasta 2100</translation></message>
<message><source>Efficient frontier</source><translation>Frontera eficiente</translation></message>
<message><source>DALYs averted (discounted)</source><translation>AVAD evitados (con descuento)</translation></message>
<message><source>A DALY is one year of healthy life lost. Further right and lower is better.</source><translation>Un AVAD es un año de vida sana perdido. Cuanto más a la derecha y más abajo, mejor.</translation></message>
<message><source>Cost against health gained</source><translation>Costo frente a salud ganada</translation></message>
<message><source>Total</source><translation>Total</translation></message>
<message><source>US$ a year</source><translation>US$ al año</translation></message>
<message><source>Not discounted. Unit costs are regional starting values: replace them with your own.</source><translation>Sin descuento. Los costos unitarios son valores regionales de partida: reemplácelos por los suyos.</translation></message>
<message><source>Yearly budget: {name}</source><translation>Presupuesto anual: {name}</translation></message>
<message><source>agrees</source><translation>coincide</translation></message>
<message><source>differs</source><translation>difiere</translation></message>
<message><source>not fitted; {verdict}</source><translation>sin ajustar; {verdict}</translation></message>
<message><source>Data</source><translation>Datos</translation></message>
<message><source>Source</source><translation>Fuente</translation></message>
<message><source>(in part by rule)</source><translation>(en parte por regla)</translation></message>
<message><source>The data for {name}</source><translation>Datos de {name}</translation></message>
<message><source>Input</source><translation>Dato</translation></message>
<message><source>Value</source><translation>Valor</translation></message>
<message><source>Flow diagram: {model}</source><translation>Diagrama de flujos: {model}</translation></message>
<message><source>(rates × {scale} a year)</source><translation>(tasas × {scale} al año)</translation></message>
<message><source>see equations</source><translation>ver ecuaciones</translation></message>
<message><source>Most {what} averted:</source><translation>Lo que evita más {what}:</translation></message>
<message><source>The baseline gives no believable projection. {why}</source><translation>La referencia no da una proyección creíble. {why}</translation></message>
<message><source>In the baseline{name}, the share of people infected goes from {start} in {first} to {end} in {last}.</source><translation>En la referencia{name}, la proporción de infectados pasa de {start} en {first} a {end} en {last}.</translation></message>
<message><source>Baseline</source><translation>Referencia</translation></message>
<message><source>That period sees about {totals}.</source><translation>En ese período hay cerca de {totals}.</translation></message>
<message><source>“{name}” cannot be compared, because a run is not believable.</source><translation>«{name}» no se puede comparar, porque una ejecución no es creíble.</translation></message>
<message><source>“{name}” rests on another model or unit: it has {own} infected in {year}, against {base} in the baseline.</source><translation>«{name}» se basa en otro modelo u otra unidad: tiene {own} de infectados en {year}, frente a {base} en la referencia.</translation></message>
<message><source>“{name}” rests on a fit to your data: it has {own} infected in {year}, against {base} in the baseline.</source><translation>«{name}» se basa en un ajuste a sus datos: tiene {own} de infectados en {year}, frente a {base} en la referencia.</translation></message>
<message><source>range {interval}</source><translation>rango: {interval}</translation></message>
<message><source>averts about {what}</source><translation>evita cerca de {what}</translation></message>
<message><source>adds about {what}</source><translation>añade cerca de {what}</translation></message>
<message><source>“{name}” averts nothing by {year}, compared with the baseline.</source><translation>«{name}» no evita nada hasta {year}, en comparación con la referencia.</translation></message>
<message><source>“{name}” {effects} by {year}.</source><translation>«{name}» {effects} hasta {year}.</translation></message>
<message><source> but </source><translation> pero </translation></message>
<message><source>More people live with hepatitis B, since fewer die of it.</source><translation>Más personas viven con hepatitis B, porque menos mueren por ella.</translation></message>
<message><source>Most of the benefit comes later: {deaths} deaths averted by {year}</source><translation>La mayor parte del beneficio llega después: {deaths} muertes evitadas hasta {year}</translation></message>
<message><source>, at US$ {each} per healthy year.</source><translation>, a US$ {each} por año de vida sana.</translation></message>
<message><source>It saves US$ {cost} in all, discounted.</source><translation>Ahorra US$ {cost} en total, con descuento.</translation></message>
<message><source>It costs US$ {cost} more in all, discounted: US$ {each} per healthy year gained.</source><translation>Cuesta US$ {cost} más en total, con descuento: US$ {each} por año de vida sana ganado.</translation></message>
<message><source>It costs US$ {cost} more in all, discounted.</source><translation>Cuesta US$ {cost} más en total, con descuento.</translation></message>
<message><source>In no scenario does hepatitis B die out, however long it is kept up.</source><translation>La hepatitis B no se extingue en ningún escenario, por mucho que se mantenga.</translation></message>
<message><source>Kept up, every scenario would in time end hepatitis B, the baseline included.</source><translation>Si se mantienen, todos los escenarios, incluida la referencia, acabarían con la hepatitis B con el tiempo.</translation></message>
<message><source>Kept up, {count} of the scenarios would in time end hepatitis B.</source><translation>Si se mantienen, {count} de los escenarios acabarían con la hepatitis B con el tiempo.</translation></message>
<message><source>Kept up, {names} would in time end hepatitis B.</source><translation>Mantener {names} acabaría con la hepatitis B con el tiempo.</translation></message>
<message><source>The scenario that the others are compared with: usually, no new policy.</source><translation>El escenario con el que se comparan los demás: por lo general, sin políticas nuevas.</translation></message>
<message><source>The share of people who are infected at one time.</source><translation>La proporción de personas infectadas en un momento dado.</translation></message>
<message><source>Chronic</source><translation>Crónicos</translation></message>
<message><source>An infection that lasts over six months, and can lead to liver disease.</source><translation>Casos cuya infección dura más de seis meses y puede causar enfermedad hepática.</translation></message>
<message><source>Carrier</source><translation>Portador</translation></message>
<message><source>A person who stays infected and can infect others, often without symptoms.</source><translation>Persona que sigue infectada y puede infectar a otras, a menudo sin síntomas.</translation></message>
<message><source>Averted</source><translation>Evitado</translation></message>
<message><source>Prevented: the number in the baseline less the number in the scenario.</source><translation>Prevenido: la cifra de la referencia menos la del escenario.</translation></message>
<message><source>Birth dose</source><translation>Dosis al nacer</translation></message>
<message><source>A dose of hepatitis B vaccine given within 24 hours of birth.</source><translation>Dosis de vacuna contra la hepatitis B administrada en las primeras 24 horas de vida.</translation></message>
<message><source>How many people one case infects while infection is rare. Above 1, it spreads.</source><translation>Cuántas personas infecta un caso cuando la infección es rara. Por encima de 1, se propaga.</translation></message>
<message><source>Equilibrium</source><translation>Equilibrio</translation></message>
<message><source>A state in which the size of every group no longer changes.</source><translation>Estado en el que ya no cambia el tamaño de ningún grupo.</translation></message>
<message><source>Endemic</source><translation>Endémico</translation></message>
<message><source>Present for good, at a steady level.</source><translation>Presente de forma permanente, en un nivel constante.</translation></message>
<message><source>Eigenvalue</source><translation>Valor propio</translation></message>
<message><source>The rate at which a small disturbance grows or, if negative, fades.</source><translation>La tasa a la que una pequeña perturbación crece o, si es negativa, se desvanece.</translation></message>
<message><source>Bifurcation</source><translation>Bifurcación</translation></message>
<message><source>A tipping point, at which a small change alters the long-run outcome.</source><translation>Punto crítico en el que un pequeño cambio altera el desenlace a largo plazo.</translation></message>
<message><source>Draw</source><translation>Simulación</translation></message>
<message><source>One run of the model, with every value picked at random from its range.</source><translation>Una ejecución del modelo, con cada valor tomado al azar de su rango.</translation></message>
<message><source>Median</source><translation>Mediana</translation></message>
<message><source>The middle result: half of the draws lie above it.</source><translation>El resultado central: la mitad de las simulaciones queda por encima.</translation></message>
<message><source>DALY</source><translation>AVAD</translation></message>
<message><source>Disability-adjusted life year: one year of healthy life lost.</source><translation>Año de vida ajustado en función de la discapacidad: un año de vida sana perdido.</translation></message>
<message><source>Discounted</source><translation>Con descuento</translation></message>
<message><source>Counting later costs and health as worth a little less each year.</source><translation>Los costos y la salud futuros valen un poco menos por cada año que pasa.</translation></message>
<message><source>The options that no other, and no blend of others, beats for the money.</source><translation>Las opciones que ninguna otra, ni mezcla de otras, supera por el mismo dinero.</translation></message>
<message><source>Calibration</source><translation>Calibración</translation></message>
<message><source>Adjusting a few values until the model agrees with the data.</source><translation>Ajuste de unos pocos valores hasta que el modelo coincide con los datos.</translation></message>
<message><source>HBsAg</source><translation>HBsAg</translation></message>
<message><source>The blood marker which shows that a person is infected now.</source><translation>El marcador en sangre que indica que una persona está infectada ahora.</translation></message>
<message><source>How closely a result follows one value, with the others accounted for.</source><translation>Cuán de cerca sigue un resultado a un valor, teniendo en cuenta los demás.</translation></message>
<message><source>A method that splits the variance of a result among the uncertain values.</source><translation>Método que reparte la varianza de un resultado entre los valores inciertos.</translation></message>
<message><source>undefined</source><translation>indefinido</translation></message>
<message><source>New cases per case while infection is rare (R0)</source><translation>Casos nuevos por caso si la infección es rara (R0)</translation></message>
<message><source>R0 is the number of people that one case infects while infection is rare. Above 1 it spreads. An arrow shows the change that interventions make.</source><translation>R0 es el número de personas que infecta un caso cuando la infección es rara. Por encima de 1, se propaga. Una flecha muestra el cambio que producen las intervenciones.</translation></message>
<message><source>Living with hepatitis B in {year}</source><translation>Con hepatitis B en {year}</translation></message>
<message><source>Share of people infected, {first} → {last}</source><translation>Proporción de infectados, {first} → {last}</translation></message>
<message><source>{what} by {last}, among {size} people</source><translation>{what} hasta {last}, entre {size} personas</translation></message>
<message><source>{what}, {first} to {last}</source><translation>{what}, {first}–{last}</translation></message>
<message><source>This is uncertain: the range of R0 includes 1.</source><translation>Es incierto: el rango de R0 incluye 1.</translation></message>
<message><source>These values give no believable projection: see the note below.</source><translation>Estos valores no dan una proyección creíble: vea la nota de abajo.</translation></message>
<message><source>That is over 100 million pixels. Choose a smaller size or resolution.</source><translation>Son más de 100 millones de píxeles. Elija un tamaño o una resolución menor.</translation></message>
<message><source>{title} (continued)</source><translation>{title} (continuación)</translation></message>
<message><source>{path}: the name must end in .pdf, .docx or .xlsx.</source><translation>{path}: el nombre debe terminar en .pdf, .docx o .xlsx.</translation></message>
<message><source>Warning: </source><translation>Advertencia: </translation></message>
<message><source>{low} to {high}</source><translation>{low} a {high}</translation></message>
<message><source>These are model projections for planning.</source><translation>Son proyecciones de un modelo para planificar.</translation></message>
<message><source>No value has a range, so no uncertainty is shown.</source><translation>Ningún valor tiene rango, así que no se muestra incertidumbre.</translation></message>
<message><source>Every range was entered or fitted.</source><translation>Todos los rangos se ingresaron o se ajustaron.</translation></message>
<message><source>{assumed} of {total} ranges are assumed (up to ±{spread}).</source><translation>Rangos supuestos: {assumed} de {total} (hasta ±{spread}).</translation></message>
<message><source>Shading: 50% and 95% of draws; thin line: median.</source><translation>Sombreado: 50% y 95% de las simulaciones; línea fina: mediana.</translation></message>
<message><source>The value of {names} lies outside its range, so line and shading may disagree.</source><translation>El valor de {names} está fuera de su rango, así que la línea y el sombreado pueden no coincidir.</translation></message>
<message><source>From a fit</source><translation>De un ajuste</translation></message>
<message><source>Low</source><translation>Inferior</translation></message>
<message><source>High</source><translation>Superior</translation></message>
<message><source>Name</source><translation>Nombre</translation></message>
<message><source>Distribution</source><translation>Distribución</translation></message>
<message><source>Ranges of {scenario}</source><translation>Rangos de {scenario}</translation></message>
<message><source>Series</source><translation>Serie</translation></message>
<message><source>Over time</source><translation>Evolución</translation></message>
<message><source>By age</source><translation>Por edad</translation></message>
<message><source>Compare</source><translation>Comparar</translation></message>
<message><source>Scenarios</source><translation>Escenarios</translation></message>
<message><source>Budget and value</source><translation>Presupuesto y eficiencia</translation></message>
<message><source>Best mix</source><translation>Mejor combinación</translation></message>
<message><source>Data and fit</source><translation>Datos y ajuste</translation></message>
<message><source>Inputs and assumptions</source><translation>Datos y supuestos</translation></message>
<message><source>Values and sources</source><translation>Valores y fuentes</translation></message>
<message><source>Vary one value</source><translation>Variar un valor</translation></message>
<message><source>Several starts</source><translation>Varios inicios</translation></message>
<message><source>Phase plane</source><translation>Plano de fases</translation></message>
<message><source>Best schedule</source><translation>Mejor calendario</translation></message>
<message><source>Will it persist?</source><translation>¿Persistirá?</translation></message>
<message><source>What would end it?</source><translation>¿Cómo eliminarla?</translation></message>
<message><source>Stability</source><translation>Estabilidad</translation></message>
<message><source>How sure is R0?</source><translation>Certeza de R0</translation></message>
<message><source>From any start?</source><translation>¿Desde todo inicio?</translation></message>
<message><source>What matters most</source><translation>Qué influye más</translation></message>
<message><source>Sensitivity</source><translation>Sensibilidad</translation></message>
<message><source>What drives the uncertainty</source><translation>Origen de la incertidumbre</translation></message>
<message><source>R0 over two values</source><translation>R0 según dos valores</translation></message>
<message><source>Your data</source><translation>Sus datos</translation></message>
<message><source>Diagram and equations</source><translation>Diagrama y ecuaciones</translation></message>
<message><source>R0 and bounds</source><translation>R0 y cotas</translation></message>
<message><source>Differences from the paper</source><translation>Diferencias con el artículo</translation></message>
<message><source>What would a policy change? Add one to compare with the baseline.</source><translation>¿Qué cambiaría una política? Añada una para compararla con la referencia.</translation></message>
<message><source>Choose an intervention, such as vaccinating newborns, and the year it starts. You will see the infections and deaths it averts, and can export a brief.</source><translation>Elija una intervención, como vacunar a los recién nacidos, y el año en que empieza. Verá las infecciones y muertes que evita, y podrá exportar un informe.</translation></message>
<message><source>Add a scenario…</source><translation>Añadir escenario…</translation></message>
<message><source>Ready scenarios</source><translation>Escenarios listos</translation></message>
<message><source>Show</source><translation>Mostrar</translation></message>
<message><source>Curves</source><translation>Curvas</translation></message>
<message><source>Difference from baseline</source><translation>Diferencia con la referencia</translation></message>
<message><source>Ranked by number averted</source><translation>Orden por cifra evitada</translation></message>
<message><source>as</source><translation>como</translation></message>
<message><source>What differs between the scenarios</source><translation>En qué difieren los escenarios</translation></message>
<message><source>Export the brief as PDF…</source><translation>Exportar informe en PDF…</translation></message>
<message><source>Add them all</source><translation>Añadir todos</translation></message>
<message><source>This view does not apply to this model.</source><translation>Esta vista no se aplica a este modelo.</translation></message>
<message><source>Range of {symbol}</source><translation>Rango de {symbol}</translation></message>
<message><source>{range}: the second number must be the larger.</source><translation>{range}: el segundo número debe ser el mayor.</translation></message>
<message><source>Choose a year after {first}, up to {last}.</source><translation>Elija un año posterior a {first}, hasta {last}.</translation></message>
<message><source>With interventions</source><translation>Con intervenciones</translation></message>
<message><source>Before interventions</source><translation>Antes de intervenir</translation></message>
<message><source>Values</source><translation>Valores</translation></message>
<message><source>The model's own units</source><translation>Unidades del modelo</translation></message>
<message><source>Share a year</source><translation>Proporción al año</translation></message>
<message><source>Share of population</source><translation>Proporción de la población</translation></message>
<message><source>This model names no measures (levers), so there is nothing to plan.</source><translation>Este modelo no define medidas (palancas), así que no hay nada que planificar.</translation></message>
<message><source>The plan replaces what this scenario changes after {year}.</source><translation>El plan reemplaza lo que este escenario cambia tras {year}.</translation></message>
<message><source>Doing nothing more</source><translation>No hacer nada más</translation></message>
<message><source>Best constant effort</source><translation>Mejor esfuerzo constante</translation></message>
<message><source>Effort over time, and what it achieves</source><translation>El esfuerzo en el tiempo y lo que logra</translation></message>
<message><source>Make this a scenario</source><translation>Convertir en escenario</translation></message>
<message><source>How the schedule was found</source><translation>Cómo se halló el calendario</translation></message>
<message><source>Schedule (not converged)</source><translation>Calendario (sin converger)</translation></message>
<message><source>Starting in</source><translation>A partir de</translation></message>
<message><source>Start the plan in {first} or later, and before {last}.</source><translation>Inicie el plan entre {first} (incluido) y {last} (excluido).</translation></message>
<message><source>Levers</source><translation>Medidas</translation></message>
<message><source>To reduce</source><translation>Reducir</translation></message>
<message><source>{name}: cost weight</source><translation>{name}: peso de costo</translation></message>
<message><source>{name}: least; most</source><translation>{name}: mín.; máx.</translation></message>
<message><source>Discount rate a year</source><translation>Descuento anual</translation></message>
<message><source>The best schedule was not found.</source><translation>No se encontró el mejor calendario.</translation></message>
<message><source>Within these bounds, every schedule costs more than doing nothing more.</source><translation>Dentro de estos límites, todo calendario cuesta más que no hacer nada más.</translation></message>
<message><source>At these cost weights, extra effort gains next to nothing.</source><translation>Con estos pesos de costo, el esfuerzo adicional casi no aporta nada.</translation></message>
<message><source>Counting illness and effort at your cost weights, the best schedule costs {saving} less than doing nothing more, and {gain} less than the best constant effort.</source><translation>Contando la enfermedad y el esfuerzo con sus pesos de costo, el mejor calendario cuesta {saving} menos que no hacer nada más, y {gain} menos que el mejor esfuerzo constante.</translation></message>
<message><source>Plan</source><translation>Plan</translation></message>
<message><source>Illness</source><translation>Enfermedad</translation></message>
<message><source>Effort</source><translation>Esfuerzo</translation></message>
<message><source>Saving</source><translation>Ahorro</translation></message>
<message><source>Cost, in points (not money)</source><translation>Costo, en puntos (no dinero)</translation></message>
<message><source>The cost weights are your judgement, not data. Each year costs {burden} as a share of the population, plus each measure's weight × its extra level squared: at weight 1, a level of 0.1 costs as much as 1% of the population being affected. Effort fades near the end only because nothing after the last year is counted.</source><translation>Los pesos de costo son criterio suyo, no datos. El costo de cada año es «{burden}» como proporción de la población, más el peso de cada medida × su nivel adicional al cuadrado: con peso 1, un nivel de 0,1 cuesta lo mismo que tener afectado al 1% de la población. El esfuerzo decae hacia el final solo porque no se cuenta nada después del último año.</translation></message>
<message><source>By Pontryagin's principle: the adjoint equations are derived from the model's own equations, and the levels are improved until they minimise the Hamiltonian at every time. They are on average {distance} of their range from that, and the cost agrees with an accurate run to {error}. The condition is necessary, not sufficient, so the search was started from two schedules and the cheaper result kept.</source><translation>Por el principio de Pontryagin: las ecuaciones adjuntas se derivan de las del propio modelo, y los niveles se mejoran hasta que minimizan el hamiltoniano en todo momento. En promedio distan de ello {distance} de su rango, y el costo coincide con el de una ejecución precisa con un margen de {error}. La condición es necesaria, no suficiente, así que la búsqueda partió de dos calendarios y se conservó el resultado más barato.</translation></message>
<message><source>Curves for some years</source><translation>Curvas de algunos años</translation></message>
<message><source>Map of all years</source><translation>Mapa de todos los años</translation></message>
<message><source>In {first}, infection is most common at age {age} ({level}). Among children under five it goes from {young} then to {later} in {last}.</source><translation>En {first}, la infección es más frecuente a la edad de {age} ({level}). En los menores de cinco años pasa de {young} entonces a {later} en {last}.</translation></message>
<message><source>Prevalence by age: {name}</source><translation>Prevalencia por edad: {name}</translation></message>
<message><source>Age (years)</source><translation>Edad (años)</translation></message>
<message><source>% infected</source><translation>% de infectados</translation></message>
<message><source>under {level}%</source><translation>menos de {level}%</translation></message>
<message><source>from {level}%</source><translation>desde {level}%</translation></message>
<message><source>Central values, without their uncertainty.</source><translation>Valores centrales, sin su incertidumbre.</translation></message>
<message><source>This view needs the country as the baseline.</source><translation>Esta vista requiere que el país sea la referencia.</translation></message>
<message><source>the cheapest way to a target</source><translation>la vía más barata a una meta</translation></message>
<message><source>the best use of a budget</source><translation>el mejor uso de un presupuesto</translation></message>
<message><source>Find</source><translation>Buscar</translation></message>
<message><source>No change from the baseline.</source><translation>Sin cambios respecto a la referencia.</translation></message>
<message><source>Extra budget, average (US$ a year)</source><translation>Presupuesto extra medio (US$ al año)</translation></message>
<message><source>Extra budget, dearest year (US$)</source><translation>Presupuesto extra, año más caro (US$)</translation></message>
<message><source>Infections averted</source><translation>Infecciones evitadas</translation></message>
<message><source>Deaths averted</source><translation>Muertes evitadas</translation></message>
<message><source>Against the baseline, to {year}</source><translation>Frente a la referencia, hasta {year}</translation></message>
<message><source>This is the best of {count:,} mixes of set coverage levels, at the central values. Costs are net of hospital care saved.</source><translation>Es la mejor de {count:,} combinaciones de niveles fijos de cobertura, con los valores centrales. A los costos se les resta la atención hospitalaria ahorrada.</translation></message>
<message><source>by</source><translation>para</translation></message>
<message><source>The cheapest mix that meets the target ({target}: {level}) by {year}:</source><translation>La combinación más barata que cumple la meta ({target}: {level}) para {year}:</translation></message>
<message><source>No mix meets the target ({target}: {level}) by {year}. The closest, at {value}:</source><translation>Ninguna combinación cumple la meta ({target}: {level}) para {year}. La más cercana, con {value}:</translation></message>
<message><source>Mix for {year}</source><translation>Combinación para {year}</translation></message>
<message><source>Extra US$ a year</source><translation>US$ extra al año</translation></message>
<message><source>New infections</source><translation>Nuevas infecciones</translation></message>
<message><source>To avert</source><translation>Evitar</translation></message>
<message><source>In every year, not only on average</source><translation>Cada año, no solo en promedio</translation></message>
<message><source>For an extra US$ {budget} a year, this mix averts the most {aim}:</source><translation>Con US$ {budget} extra al año, esta es la combinación que evita más {aim}:</translation></message>
<message><source>Mix for US$ {budget}</source><translation>Combinación por US$ {budget}</translation></message>
<message><source>Change the data, or add a survey…</source><translation>Cambiar datos o añadir encuesta…</translation></message>
<message><source>Fitted</source><translation>Ajustado</translation></message>
<message><source>Prior centre</source><translation>Centro a priori</translation></message>
<message><source>The fitted values</source><translation>Los valores ajustados</translation></message>
<message><source>Range counted as a match</source><translation>Rango que se considera concordante</translation></message>
<message><source>For comparison, GDP per person was US$ {gdp} in {year}.</source><translation>Como comparación, el PIB per cápita fue de US$ {gdp} en {year}.</translation></message>
<message><source>See what a policy would change</source><translation>Ver qué cambiaría una política</translation></message>
<message><source>Every input has a source and a year, and you can replace any of them.</source><translation>Cada dato tiene una fuente y un año, y usted puede reemplazar cualquiera.</translation></message>
<message><source>The first four are impact targets; the others are coverage. A target counts as met from the year after which it stays met. Falls are in numbers of people, so a growing population makes them harder to reach.</source><translation>Las cuatro primeras son metas de impacto; las demás, de cobertura. Una meta se da por cumplida desde el año en que ya no deja de cumplirse. Las reducciones son en número de personas, así que son más difíciles de lograr si la población crece.</translation></message>
<message><source>Key results</source><translation>Resultados clave</translation></message>
<message><source>New infections by route</source><translation>Nuevas infecciones por vía</translation></message>
<message><source>Log scale</source><translation>Escala log.</translation></message>
<message><source>Data table</source><translation>Tabla de datos</translation></message>
<message><source>Upright line: the projection starts.</source><translation>Línea vertical: inicio de la proyección.</translation></message>
<message><source>This model lists no differences from a printed paper.</source><translation>Este modelo no registra diferencias con un artículo publicado.</translation></message>
<message><source>hepgui uses the paper's equations exactly and computes everything else from them. In these places the result differs from what is printed.</source><translation>hepgui usa exactamente las ecuaciones del artículo y calcula todo lo demás a partir de ellas. En estos puntos el resultado difiere de lo impreso.</translation></message>
<message><source>Where</source><translation>Dónde</translation></message>
<message><source>Printed</source><translation>Impreso</translation></message>
<message><source>Computed</source><translation>Calculado</translation></message>
<message><source>To 0.1%</source><translation>Al 0,1%</translation></message>
<message><source>Note</source><translation>Nota</translation></message>
<message><source>Printed and computed at the default values: {count} of {total} differ</source><translation>Valores impresos y calculados por defecto; difieren: {count} de {total}</translation></message>
<message><source>One at a time (tornado)</source><translation>Uno a la vez (tornado)</translation></message>
<message><source>Share of variance (Sobol)</source><translation>Parte de la varianza (Sobol)</translation></message>
<message><source>Rank correlation (PRCC)</source><translation>Correlación de rangos (PRCC)</translation></message>
<message><source>Method</source><translation>Método</translation></message>
<message><source>This result is undefined or does not vary, so there is nothing to rank.</source><translation>Este resultado no está definido o no varía, así que no hay nada que ordenar.</translation></message>
<message><source>Change the ranges</source><translation>Cambiar los rangos</translation></message>
<message><source>{what} in a chosen year</source><translation>{what} en un año dado</translation></message>
<message><source>Effect on</source><translation>Efecto en</translation></message>
<message><source>{what} in {year}</source><translation>{what} en {year}</translation></message>
<message><source>The fitted values, together</source><translation>Los valores ajustados, en conjunto</translation></message>
<message><source>{name} at the start</source><translation>{name} al inicio</translation></message>
<message><source>{title} (the largest {count} of {total})</source><translation>{title} (los {count} mayores de {total})</translation></message>
<message><source>This result is zero or undefined at your values; try another method.</source><translation>Este resultado es cero o no está definido con sus valores; pruebe otro método.</translation></message>
<message><source>The uncertainty in {what} comes most from {names}.</source><translation>La incertidumbre en «{what}» proviene sobre todo de {names}.</translation></message>
<message><source>Value at its low end (2.5%)</source><translation>Valor en su extremo inferior (2,5%)</translation></message>
<message><source>Value at its high end (97.5%)</source><translation>Valor en su extremo superior (97,5%)</translation></message>
<message><source>Each value over its range</source><translation>Cada valor a lo largo de su rango</translation></message>
<message><source>% change in {what}</source><translation>% de cambio en {what}</translation></message>
<message><source>Most closely tied to {what}: {names}.</source><translation>Lo más ligado a «{what}»: {names}.</translation></message>
<message><source>Partial rank correlation (−1 to 1), with 95% confidence interval</source><translation>Correlación parcial de rangos (−1 a 1), con intervalo de confianza del 95%</translation></message>
<message><source>Partial rank correlation with {what}</source><translation>Correlación parcial de rangos con {what}</translation></message>
<message><source>Sobol indices need every draw, but {failed:,} of {total:,} gave no result. Narrow the ranges, or use another method.</source><translation>Los índices de Sobol requieren todas las simulaciones, pero no hubo resultado en {failed:,} de {total:,}. Reduzca los rangos o use otro método.</translation></message>
<message><source>Knowing {name} exactly would remove about {share} of the variance in {what}.</source><translation>Conocer con exactitud «{name}» eliminaría cerca del {share} de la varianza en «{what}».</translation></message>
<message><source>Alone (first order)</source><translation>Por sí solo (primer orden)</translation></message>
<message><source>With its interactions (total)</source><translation>Con sus interacciones (total)</translation></message>
<message><source>Sobol indices of {what}, from {count} runs</source><translation>Índices de Sobol de {what}, con {count} ejecuciones</translation></message>
<message><source>Share of variance, with 95% confidence interval</source><translation>Parte de la varianza, con intervalo de confianza del 95%</translation></message>
<message><source>Vary</source><translation>Variar</translation></message>
<message><source>Give at most {count} values.</source><translation>Indique como máximo {count} valores.</translation></message>
<message><source>With {symbol} from {low} to {high}, {what} in {year} goes from {first} to {last}.</source><translation>Con {symbol} de {low} a {high}, «{what}» en {year} pasa de {first} a {last}.</translation></message>
<message><source>Varying {name}</source><translation>Variación de {name}</translation></message>
<message><source>Fit to</source><translation>Ajustar a</translation></message>
<message><source>Starting guesses</source><translation>Puntos de partida</translation></message>
<message><source>The model beside your data</source><translation>El modelo junto a sus datos</translation></message>
<message><source>Residuals: in a good fit they scatter around 0, mostly between −2 and 2</source><translation>Residuos: en un buen ajuste se dispersan en torno a 0, casi todos entre −2 y 2</translation></message>
<message><source>How the intervals were found</source><translation>Cómo se hallaron los intervalos</translation></message>
<message><source>Import more data…</source><translation>Importar más datos…</translation></message>
<message><source>Change or remove data…</source><translation>Cambiar o quitar datos…</translation></message>
<message><source>“{name}” now uses these estimates.</source><translation>«{name}» ya usa estas estimaciones.</translation></message>
<message><source>The rest of the window shows the values before fitting, until you choose:</source><translation>El resto de la ventana muestra los valores previos al ajuste, hasta que elija:</translation></message>
<message><source>Use as the baseline</source><translation>Usar como referencia</translation></message>
<message><source>Bring your own figures, and fit the model to them.</source><translation>Traiga sus propias cifras y ajuste el modelo a ellas.</translation></message>
<message><source>Import a CSV or Excel file as you have it, or paste cells from a spreadsheet. Observations, such as surveys or yearly counts, appear as points on the charts. A table can also hold parameter values, or vaccine coverage by year.</source><translation>Importe un archivo CSV o Excel tal como lo tenga, o pegue celdas de una hoja de cálculo. Las observaciones, como encuestas o recuentos anuales, aparecen como puntos en los gráficos. Una tabla también puede contener valores de parámetros o la cobertura de vacunación por año.</translation></message>
<message><source>Import a table…</source><translation>Importar tabla…</translation></message>
<message><source>Paste from a spreadsheet…</source><translation>Pegar de hoja de cálculo…</translation></message>
<message><source>The data in this project measure things that this model lacks.</source><translation>Los datos de este proyecto miden cosas que este modelo no tiene.</translation></message>
<message><source>Your data begin in {year}, before the projection starts in {start}. To fit them, the projection must start earlier. This moves the starting values of every scenario.</source><translation>Sus datos empiezan en {year}, antes del inicio de la proyección en {start}. Para ajustarlos, la proyección debe empezar antes. Esto desplaza los valores iniciales de todos los escenarios.</translation></message>
<message><source>Start the projection in {year}</source><translation>Iniciar la proyección en {year}</translation></message>
<message><source>Values to estimate</source><translation>Valores por estimar</translation></message>
<message><source>Bounds of {symbol} (low; high)</source><translation>Límites de {symbol} (inf.; sup.)</translation></message>
<message><source>{name}: type two numbers, or none.</source><translation>{name}: escriba dos números, o ninguno.</translation></message>
<message><source>So that the starting shares keep their total, {name} makes up the difference.</source><translation>Para que las proporciones iniciales conserven su total, la diferencia se compensa con {name}.</translation></message>
<message><source>The estimates assume that your counts come from {size} people. If not, change that under “Population and time”.</source><translation>Las estimaciones suponen que sus recuentos provienen de {size} personas. Si no es así, cámbielo en «Población y tiempo».</translation></message>
<message><source>the starting size of {name}</source><translation>el tamaño inicial de {name}</translation></message>
<message><source>The search for the best fit did not settle. Do not rely on these estimates.</source><translation>La búsqueda del mejor ajuste no convergió. No confíe en estas estimaciones.</translation></message>
<message><source>The model fits your data poorly, so do not rely on the estimates. Try other values to estimate, or another model.</source><translation>El modelo se ajusta mal a sus datos: no confíe en las estimaciones. Pruebe otros valores por estimar, u otro modelo.</translation></message>
<message><source>The model follows your data, but they cannot pin down {names}. Add other data, such as new cases, or set that value from another source.</source><translation>El modelo sigue sus datos, pero estos no permiten determinar: {names}. Añada otros datos, como casos nuevos, o fije ese valor con otra fuente.</translation></message>
<message><source>The model follows your data, and they pin down every chosen value.</source><translation>El modelo sigue sus datos, y estos determinan cada valor elegido.</translation></message>
<message><source>Model before fitting</source><translation>Modelo antes del ajuste</translation></message>
<message><source>Fitted model</source><translation>Modelo ajustado</translation></message>
<message><source>Residual</source><translation>Residuo</translation></message>
<message><source>Data − model (SD)</source><translation>Datos − modelo (DE)</translation></message>
<message><source>The estimates maximise the likelihood; {agreeing} of {starts} starting guesses led to a fit this good. For each interval, one value is moved and the others are fitted again, until the deviance has risen by {rise} (profile likelihood). Values that are not estimated are taken as exact. SD is the standard deviation of an observation.</source><translation>Las estimaciones maximizan la verosimilitud; se llegó a un ajuste así de bueno desde {agreeing} de {starts} puntos de partida. Para cada intervalo se mueve un valor y se reajustan los demás, hasta que la devianza sube {rise} (perfil de verosimilitud). Los valores no estimados se toman como exactos. DE es la desviación estándar de una observación.</translation></message>
<message><source>Values tried</source><translation>Valores probados</translation></message>
<message><source>95% limit</source><translation>Límite del 95%</translation></message>
<message><source>Rise in deviance</source><translation>Aumento de la devianza</translation></message>
<message><source>Profile likelihoods</source><translation>Perfiles de verosimilitud</translation></message>
<message><source>Measurements (least squares)</source><translation>Mediciones (mínimos cuadrados)</translation></message>
<message><source>Counts (Poisson)</source><translation>Recuentos (Poisson)</translation></message>
<message><source>Noisy counts (negative binomial)</source><translation>Recuentos dispersos (binomial negativa)</translation></message>
<message><source>Survey (binomial)</source><translation>Encuesta (binomial)</translation></message>
<message><source>Estimate</source><translation>Estimación</translation></message>
<message><source>Lower 95% limit</source><translation>Lím. inf. 95%</translation></message>
<message><source>Upper 95% limit</source><translation>Lím. sup. 95%</translation></message>
<message><source>Unit</source><translation>Unidad</translation></message>
<message><source>Pinned down</source><translation>Determinado</translation></message>
<message><source>open</source><translation>abierto</translation></message>
<message><source>no</source><translation>no</translation></message>
<message><source>poor fit</source><translation>mal ajuste</translation></message>
<message><source>yes</source><translation>sí</translation></message>
<message><source>Estimates</source><translation>Estimaciones</translation></message>
<message><source>fixed by the likelihood</source><translation>fijada por la verosimilitud</translation></message>
<message><source>standard deviation {value}</source><translation>desviación estándar {value}</translation></message>
<message><source>k = {value}</source><translation>k = {value}</translation></message>
<message><source>as Poisson</source><translation>como Poisson</translation></message>
<message><source>Observations</source><translation>Observaciones</translation></message>
<message><source>Treated as</source><translation>Se trata como</translation></message>
<message><source>Scatter</source><translation>Dispersión</translation></message>
<message><source>The series fitted</source><translation>Las series ajustadas</translation></message>
<message><source>R0 is {r0}. The largest part, {share}, is passed on by the group “{group}”.</source><translation>R0 es {r0}. La mayor parte, {share}, la transmite el grupo «{group}».</translation></message>
<message><source>R0 by infectious stage</source><translation>R0 por fase infecciosa</translation></message>
<message><source>Stage</source><translation>Fase</translation></message>
<message><source>Part of R0</source><translation>Parte de R0</translation></message>
<message><source>Share</source><translation>Proporción</translation></message>
<message><source>R0 is {r0}.</source><translation>R0 es {r0}.</translation></message>
<message><source>R0 as a formula</source><translation>R0 como fórmula</translation></message>
<message><source>This formula does not apply to the present values.</source><translation>Esta fórmula no se aplica a los valores actuales.</translation></message>
<message><source>No short formula was found. R0 is computed as the spectral radius of F V⁻¹.</source><translation>No se encontró una fórmula breve. R0 se calcula como el radio espectral de F V⁻¹.</translation></message>
<message><source>F: new infections (per year)</source><translation>F: nuevas infecciones (por año)</translation></message>
<message><source>V: transitions (per year)</source><translation>V: transiciones (por año)</translation></message>
<message><source>The next-generation matrices</source><translation>Las matrices de próxima generación</translation></message>
<message><source>Feasible region</source><translation>Región factible</translation></message>
<message><source>its value in the disease-free state</source><translation>su valor en el estado libre de enfermedad</translation></message>
<message><source>No bound on the population could be shown for these values.</source><translation>No se pudo demostrar una cota para la población con estos valores.</translation></message>
<message><source>The total never exceeds its starting value, so every run stays in the region:</source><translation>El total nunca supera su valor inicial, así que toda ejecución permanece en la región:</translation></message>
<message><source>The total falls whenever it is above {limit}, so every run approaches the region:</source><translation>El total disminuye siempre que supera {limit}, así que toda ejecución se acerca a la región:</translation></message>
<message><source>It could not be shown that {names} stays non-negative from every start in this region. A run that goes negative is reported.</source><translation>No se pudo descartar que haya valores negativos en {names} desde algún inicio de esta región. Si una ejecución se vuelve negativa, se avisa.</translation></message>
<message><source>Inside it, no group can become negative.</source><translation>Dentro de ella, ningún grupo puede volverse negativo.</translation></message>
<message><source>Infection dies out from every start</source><translation>La infección se extingue desde todo inicio</translation></message>
<message><source>The Lyapunov function along the run</source><translation>La función de Lyapunov a lo largo de la ejecución</translation></message>
<message><source>Infection settles at one level from every start</source><translation>La infección se estabiliza en un mismo nivel desde todo inicio</translation></message>
<message><source>At the endemic state (per year)</source><translation>En el estado endémico (por año)</translation></message>
<message><source>The second additive compound matrix</source><translation>La segunda matriz compuesta aditiva</translation></message>
<message><source>Established: shown by an exact bound. Evidence: seen in sampled runs, which is no proof. Not established: neither shown nor ruled out. False: ruled out.</source><translation>Demostrado: probado con una cota exacta. Indicio: visto en ejecuciones de muestra, lo que no es una demostración. No demostrado: ni probado ni descartado. Falso: descartado.</translation></message>
<message><source>In this model, hepatitis B dies out however many are infected at the start.</source><translation>En este modelo, la hepatitis B se extingue sea cual sea el número inicial de infectados.</translation></message>
<message><source>Hepatitis B died out from every start tried, but this is not proved.</source><translation>La hepatitis B se extinguió desde todos los inicios probados, pero no está demostrado.</translation></message>
<message><source>Hepatitis B settled at the same level from every start tried; this is not proved.</source><translation>La hepatitis B se estabilizó en el mismo nivel desde todos los inicios probados; no está demostrado.</translation></message>
<message><source>There is no single state that every start leads to.</source><translation>No hay un único estado al que lleven todos los inicios.</translation></message>
<message><source>It could not be decided whether every start leads to the same state.</source><translation>No se pudo decidir si todos los inicios llevan al mismo estado.</translation></message>
<message><source>established</source><translation>demostrado</translation></message>
<message><source>evidence</source><translation>indicio</translation></message>
<message><source>not established</source><translation>no demostrado</translation></message>
<message><source>false</source><translation>falso</translation></message>
<message><source>Condition</source><translation>Condición</translation></message>
<message><source>Outcome</source><translation>Resultado</translation></message>
<message><source>Reason</source><translation>Motivo</translation></message>
<message><source>The conditions, one by one</source><translation>Las condiciones, una por una</translation></message>
<message><source>With R0 below 1, Q falls wherever condition H2 holds. A run that starts outside that region can see Q rise first. With R0 above 1 it is no Lyapunov function.</source><translation>Con R0 menor que 1, Q disminuye donde se cumple la condición H2. Si una ejecución empieza fuera de esa región, Q puede subir al principio. Con R0 mayor que 1, no es una función de Lyapunov.</translation></message>
<message><source>The Lyapunov function Q</source><translation>La función de Lyapunov Q</translation></message>
<message><source>All population groups</source><translation>Todos los grupos</translation></message>
<message><source>Horizontal</source><translation>Horizontal</translation></message>
<message><source>Vertical</source><translation>Vertical</translation></message>
<message><source>Beginning</source><translation>Inicio</translation></message>
<message><source>Stable equilibrium</source><translation>Equilibrio estable</translation></message>
<message><source>Unstable equilibrium</source><translation>Equilibrio inestable</translation></message>
<message><source>Each line follows one population for the length of the run. Runs head toward a stable equilibrium and away from an unstable one.</source><translation>Cada línea sigue a una población durante toda la ejecución. Las ejecuciones se dirigen a un equilibrio estable y se alejan de uno inestable.</translation></message>
<message><source>R0 is below 1 in {share} of {count:,} draws. In 95% of them it lies between {low} and {high}.</source><translation>R0 es menor que 1 en el {share} de {count:,} simulaciones. En el 95% de ellas está entre {low} y {high}.</translation></message>
<message><source>R0 (new cases per case)</source><translation>R0 (casos nuevos por caso)</translation></message>
<message><source>% of draws</source><translation>% de simulaciones</translation></message>
<message><source>Distribution of R0</source><translation>Distribución de R0</translation></message>
<message><source>Percentiles of R0</source><translation>Percentiles de R0</translation></message>
<message><source>Below 1</source><translation>Menos de 1</translation></message>
<message><source>1 or more</source><translation>1 o más</translation></message>
<message><source>What matters most for {target}: {names}.</source><translation>Lo que más influye en {target}: {names}.</translation></message>
<message><source>Of what a policy can change, {name} comes first.</source><translation>Lo principal entre lo que una política puede cambiar: {name}.</translation></message>
<message><source>Sensitivity of {target}</source><translation>Sensibilidad de {target}</translation></message>
<message><source>% change in {target} for a 1% rise in the value</source><translation>% de cambio en {target} si el valor sube un 1%</translation></message>
<message><source>Not ranked, because a percentage of zero is zero: {names}. Their effect can still be large: see “What would end it?”.</source><translation>Sin ordenar, porque un porcentaje de cero es cero: {names}. Aun así, su efecto puede ser grande: vea «¿Cómo eliminarla?».</translation></message>
<message><source>Symbol</source><translation>Símbolo</translation></message>
<message><source>Index</source><translation>Índice</translation></message>
<message><source>Normalised sensitivity index, (p / y) ∂y/∂p</source><translation>Índice de sensibilidad normalizado, (p / y) ∂y/∂p</translation></message>
<message><source>The indices as numbers</source><translation>Los índices en cifras</translation></message>
<message><source>Raises it</source><translation>Lo aumenta</translation></message>
<message><source>Lowers it</source><translation>Lo reduce</translation></message>
<message><source>Prevalence in the long run</source><translation>Prevalencia a largo plazo</translation></message>
<message><source>R0 is zero, or shared between two routes of infection, so it has no sensitivity.</source><translation>R0 es cero o lo comparten dos vías de infección, así que no tiene sensibilidad.</translation></message>
<message><source>Infection does not settle at one lasting level, so there is nothing to rank.</source><translation>La infección no se estabiliza en un único nivel duradero, así que no hay nada que ordenar.</translation></message>
<message><source>long-run prevalence</source><translation>la prevalencia a largo plazo</translation></message>
<message><source>This result is zero, undefined or unaffected, so there is nothing to rank.</source><translation>Este resultado es cero, no está definido o no se ve afectado, así que no hay nada que ordenar.</translation></message>
<message><source>{change} {name} by a tenth {direction} {target} by about {size}.</source><translation>{change} «{name}» en una décima parte {direction} {target} en cerca de {size}.</translation></message>
<message><source>Raising</source><translation>Subir</translation></message>
<message><source>Lowering</source><translation>Bajar</translation></message>
<message><source>raises</source><translation>aumenta</translation></message>
<message><source>lowers</source><translation>reduce</translation></message>
<message><source>Of the {total} values, published: {published}; assumed: {assumed}; entered or fitted in this project: {entered}.</source><translation>De los {total} valores, publicados: {published}; supuestos: {assumed}; ingresados o ajustados en este proyecto: {entered}.</translation></message>
<message><source>See [{number}]</source><translation>Véase [{number}]</translation></message>
<message><source>Values of {scenario}</source><translation>Valores de {scenario}</translation></message>
<message><source>Equilibria: states in which nothing changes any more</source><translation>Equilibrios: estados en los que ya nada cambia</translation></message>
<message><source>After a small disturbance</source><translation>Tras una perturbación leve</translation></message>
<message><source>Slowest time scale (years)</source><translation>Escala más lenta (años)</translation></message>
<message><source>Each group at equilibrium</source><translation>Cada grupo en el equilibrio</translation></message>
<message><source>Eigenvalues</source><translation>Valores propios</translation></message>
<message><source>{name}: Jacobian and Routh-Hurwitz conditions</source><translation>{name}: jacobiano y condiciones de Routh-Hurwitz</translation></message>
<message><source>Disease-free</source><translation>Libre de enfermedad</translation></message>
<message><source>The stable state has {level} of people infected.</source><translation>En el estado estable, el {level} de las personas está infectado.</translation></message>
<message><source>The stable state is free of hepatitis B.</source><translation>El estado estable está libre de hepatitis B.</translation></message>
<message><source>Near it, the remaining gap halves every {years} years.</source><translation>Cerca de él, la distancia restante se reduce a la mitad cada {years} años.</translation></message>
<message><source>Borderline: it neither returns nor leaves</source><translation>En el límite: ni vuelve ni se aleja</translation></message>
<message><source>Stable: it returns</source><translation>Estable: vuelve</translation></message>
<message><source>Unstable: it moves away</source><translation>Inestable: se aleja</translation></message>
<message><source>Largest change left, a year</source><translation>Mayor cambio restante, al año</translation></message>
<message><source>Group</source><translation>Grupo</translation></message>
<message><source>Eigenvalues of the full system (per year)</source><translation>Valores propios del sistema completo (por año)</translation></message>
<message><source>Real part</source><translation>Parte real</translation></message>
<message><source>Imaginary part</source><translation>Parte imaginaria</translation></message>
<message><source>Zoom in on the slowest eigenvalues</source><translation>Ampliar los valores propios más lentos</translation></message>
<message><source>Real part (per year)</source><translation>Parte real (por año)</translation></message>
<message><source>Imaginary part (per year)</source><translation>Parte imaginaria (por año)</translation></message>
<message><source>Eigenvalues: a state is stable when all lie left of the line</source><translation>Valores propios: un estado es estable si todos quedan a la izquierda de la línea</translation></message>
<message><source>Jacobian (per year)</source><translation>Jacobiano (por año)</translation></message>
<message><source>The conditions are tabulated for up to 12 compartments.</source><translation>Las condiciones se tabulan para un máximo de 12 compartimentos.</translation></message>
<message><source>Totals that are conserved or only grow, with eigenvalue 0, are left out.</source><translation>Se omiten los totales que se conservan o solo crecen, con valor propio 0.</translation></message>
<message><source>Characteristic polynomial:</source><translation>Polinomio característico:</translation></message>
<message><source>Hurwitz determinants: all must be positive</source><translation>Determinantes de Hurwitz: todos deben ser positivos</translation></message>
<message><source>Determinant</source><translation>Determinante</translation></message>
<message><source>Positive</source><translation>Positivo</translation></message>
<message><source>Yes</source><translation>Sí</translation></message>
<message><source>No</source><translation>No</translation></message>
<message><source>The state is borderline, so rounding decides these signs.</source><translation>El estado está en el límite, así que el redondeo decide estos signos.</translation></message>
<message><source>All are positive: the state is stable, as its eigenvalues also show.</source><translation>Todos son positivos: el estado es estable, como también muestran sus valores propios.</translation></message>
<message><source>Not all are positive: the state is unstable, as its eigenvalues also show.</source><translation>No todos son positivos: el estado es inestable, como también muestran sus valores propios.</translation></message>
<message><source>From {count} different starts, {what} in {year} lies between {low} and {high}.</source><translation>Desde {count} inicios distintos, «{what}» en {year} queda entre {low} y {high}.</translation></message>
<message><source>Runs from several starts</source><translation>Ejecuciones desde varios inicios</translation></message>
<message><source>Run</source><translation>Ejecución</translation></message>
<message><source>The starts</source><translation>Los inicios</translation></message>
<message><source>Your start</source><translation>Su inicio</translation></message>
<message><source>Start {number}</source><translation>Inicio {number}</translation></message>
<message><source>where</source><translation>donde</translation></message>
<message><source>and, worked out at the start of a run,</source><translation>y, con cálculo al inicio de la ejecución,</translation></message>
<message><source>Shaded groups are infected, and a thick arrow is new infection. An arrow that leaves a group shows the rate per person in it; one from outside shows the whole inflow.</source><translation>Los grupos sombreados están infectados, y una flecha gruesa es nueva infección. Una flecha que sale de un grupo muestra la tasa por persona del grupo; una que viene de fuera, toda la entrada.</translation></message>
<message><source>Edit this model…</source><translation>Editar este modelo…</translation></message>
<message><source>Equations</source><translation>Ecuaciones</translation></message>
<message><source>How the results are defined</source><translation>Cómo se definen los resultados</translation></message>
<message><source>R0 is undefined in this range.</source><translation>R0 no está definido en este rango.</translation></message>
<message><source>R0 stays below 1 on this map, between {low} and {high}.</source><translation>R0 es siempre menor que 1 en este mapa, entre {low} y {high}.</translation></message>
<message><source>R0 stays above 1 on this map, between {low} and {high}.</source><translation>R0 es siempre mayor que 1 en este mapa, entre {low} y {high}.</translation></message>
<message><source>In the blue area R0 is below 1, so a few cases cannot start an epidemic.</source><translation>En la zona azul R0 es menor que 1, así que unos pocos casos no pueden iniciar una epidemia.</translation></message>
<message><source>Your values</source><translation>Sus valores</translation></message>
<message><source>R0 over {first} and {second}</source><translation>R0 según {first} y {second}</translation></message>
<message><source>{a} to {b}</source><translation>{a} a {b}</translation></message>
<message><source>Undefined</source><translation>Indefinido</translation></message>
<message><source>Change</source><translation>Cambiar</translation></message>
<message><source>That is {count} a year for every 1,000 people in the group “{group}”.</source><translation>Son {count} al año por cada 1000 personas del grupo «{group}».</translation></message>
<message><source>Bringing R0 below 1 is not enough here: infection that is already widespread can persist beyond that point (a backward bifurcation). It ends only past the fold.</source><translation>Aquí no basta con bajar R0 de 1: una infección ya extendida puede persistir más allá de ese punto (bifurcación hacia atrás). Solo termina pasado el pliegue.</translation></message>
<message><source>Two endemic branches meet and end at {places} (a fold).</source><translation>Dos ramas endémicas se unen y terminan en {places} (un pliegue).</translation></message>
<message><source>Prevalence at equilibrium (%)</source><translation>Prevalencia en el equilibrio (%)</translation></message>
<message><source>Where infection settles (bifurcation diagram)</source><translation>Dónde se estabiliza la infección (diagrama de bifurcación)</translation></message>
<message><source>Upright line: your value.</source><translation>Línea vertical: su valor.</translation></message>
<message><source>per year</source><translation>por año</translation></message>
<message><source>It is now {value}.</source><translation>Ahora vale {value}.</translation></message>
<message><source>R0 is below 1 for every allowed value of {name} that defines it.</source><translation>R0 es menor que 1 con todo valor permitido de «{name}» para el que está definido.</translation></message>
<message><source>No allowed value of {name} brings R0 below 1 on its own: the lowest it gives is {r0}.</source><translation>Ningún valor permitido de «{name}» basta por sí solo para bajar R0 de 1: el mínimo que da es {r0}.</translation></message>
<message><source>For R0 to be below 1, {name} must exceed {value}.</source><translation>Para que R0 sea menor que 1, «{name}» debe superar {value}.</translation></message>
<message><source>For R0 to be below 1, {name} must be under {value}.</source><translation>Para que R0 sea menor que 1, «{name}» debe ser menor que {value}.</translation></message>
<message><source>Endemic, stable</source><translation>Endémico, estable</translation></message>
<message><source>Endemic, unstable</source><translation>Endémico, inestable</translation></message>
<message><source>Disease-free, stable</source><translation>Libre de enfermedad, estable</translation></message>
<message><source>Disease-free, unstable</source><translation>Libre de enfermedad, inestable</translation></message>
<message><source>Fold</source><translation>Pliegue</translation></message>
<message><source>Population groups</source><translation>Grupos de población</translation></message>
<message><source>One chart each</source><translation>Por separado</translation></message>
<message><source>Adaptive (recommended)</source><translation>Adaptativo (recomendado)</translation></message>
<message><source>Classical RK4</source><translation>RK4 clásico</translation></message>
<message><source>Step (years)</source><translation>Paso (años)</translation></message>
<message><source>RK4 with a step of {step} years differs from the adaptive method by at most {error} of a group's peak. The figures above use the adaptive method.</source><translation>RK4 con un paso de {step} años difiere del método adaptativo como máximo en {error} del pico de un grupo. Las cifras de arriba usan el método adaptativo.</translation></message>
<message><source>{path} could not be saved: {cause}. Any earlier version is untouched.</source><translation>No se pudo guardar {path}: {cause}. Si había una versión anterior, sigue intacta.</translation></message>
<message><source>the disk is full</source><translation>el disco está lleno</translation></message>
<message><source>the folder or file is read-only, or the file is open in another program</source><translation>la carpeta o el archivo es de solo lectura, o el archivo está abierto en otro programa</translation></message>
<message><source>the folder does not exist</source><translation>la carpeta no existe</translation></message>
<message><source>that name belongs to a folder or a device</source><translation>ese nombre corresponde a una carpeta o un dispositivo</translation></message>
<message><source>This is a folder, not a file.</source><translation>Es una carpeta, no un archivo.</translation></message>
<message><source>There is no such file.</source><translation>No existe ese archivo.</translation></message>
<message><source>The file cannot be read: {why}.</source><translation>No se puede leer el archivo: {why}.</translation></message>
<message><source>The file is empty.</source><translation>El archivo está vacío.</translation></message>
<message><source>There is no text encoding named {name}.</source><translation>No hay ninguna codificación de texto llamada {name}.</translation></message>
<message><source>The file is not {name} text.</source><translation>El archivo no es texto en {name}.</translation></message>
<message><source>The file is not Unicode and was read as Western European text. If names look wrong, choose its encoding; the numbers are not affected.</source><translation>El archivo no es Unicode y se leyó como texto de Europa occidental. Si los nombres se ven mal, elija su codificación; los números no se ven afectados.</translation></message>
<message><source>{place}: it is unclear whether the day or the month comes first in “{text}”. Say which, or write dates as 2020-12-31.</source><translation>{place}: no está claro si en «{text}» va primero el día o el mes. Indíquelo, o escriba las fechas como 2020-12-31.</translation></message>
<message><source>This is not a table. Save it as CSV or as an Excel workbook (.xlsx).</source><translation>No es una tabla. Guárdela como CSV o como libro de Excel (.xlsx).</translation></message>
<message><source>Row {row} has a quotation mark that is not closed.</source><translation>La fila {row} tiene comillas sin cerrar.</translation></message>
<message><source>The table has more than {limit:,} rows.</source><translation>La tabla tiene más de {limit:,} filas.</translation></message>
<message><source>The table has more than {limit:,} columns.</source><translation>La tabla tiene más de {limit:,} columnas.</translation></message>
<message><source>The table has more than {limit:,} cells.</source><translation>La tabla tiene más de {limit:,} celdas.</translation></message>
<message><source>The file unpacks to more than {size} MB.</source><translation>El archivo descomprimido supera los {size} MB.</translation></message>
<message><source>{place} holds a formula without its result. Open the workbook in a spreadsheet program and save it again.</source><translation>{place} contiene una fórmula sin su resultado. Abra el libro en un programa de hojas de cálculo y guárdelo de nuevo.</translation></message>
<message><source>{place}: “{text}” is not a number.</source><translation>{place}: «{text}» no es un número.</translation></message>
<message><source>{place}: “{text}” is not a number with “{sign}” as the decimal sign.</source><translation>{place}: «{text}» no es un número con «{sign}» como signo decimal.</translation></message>
<message><source>{place}: “{text}” could be {large:.12g} or about {small:.2g}. Say which decimal sign the table uses.</source><translation>{place}: «{text}» podría ser {large:.12g} o cerca de {small:.2g}. Indique qué signo decimal usa la tabla.</translation></message>
<message><source>The table holds several series. Choose one {column}: {values}.</source><translation>La tabla contiene varias series. Elija un valor de {column}: {values}.</translation></message>
<message><source>No column is named year, time or date, and the headings are not years. The headings are: {names}.</source><translation>Ninguna columna se llama año, fecha, year o time, y los encabezados no son años. Los encabezados son: {names}.</translation></message>
<message><source>{name} has no numbers in the chosen rows.</source><translation>{name} no tiene números en las filas elegidas.</translation></message>
<message><source>Empty or missing values in {name}, left out: {count}.</source><translation>Valores vacíos o faltantes omitidos en {name}: {count}.</translation></message>
<message><source>{place} has no % sign, though others have one.</source><translation>{place} no tiene el signo %, aunque otras sí.</translation></message>
<message><source>{name} has several values for the same time; all are kept.</source><translation>{name} tiene varios valores para el mismo momento; se conservan todos.</translation></message>
<message><source>The years run across, and no row is labelled {name}. Give a row's label, or “value” if there is just one row.</source><translation>Los años van en horizontal y ninguna fila se llama {name}. Indique el nombre de una fila, o «value» si solo hay una.</translation></message>
<message><source>Row {row} is a total or average and was left out.</source><translation>La fila {row} es un total o un promedio y se omitió.</translation></message>
<message><source>{place}: “{text}” is not a year or date.</source><translation>{place}: «{text}» no es un año ni una fecha.</translation></message>
<message><source>{place} is not a month.</source><translation>{place} no es un mes.</translation></message>
<message><source>{place}: {text} looks like a spreadsheet's day number. Format the column as dates, and save it again.</source><translation>{place}: {text} parece un número de día de una hoja de cálculo. Dé formato de fecha a la columna y guarde de nuevo.</translation></message>
<message><source>This workbook is in the old .xls format or has a password. Save it as .xlsx.</source><translation>Este libro tiene el antiguo formato .xls o lleva contraseña. Guárdelo como .xlsx.</translation></message>
<message><source>The file is damaged or incomplete. Get a fresh copy.</source><translation>El archivo está dañado o incompleto. Consiga otra copia.</translation></message>
<message><source>The file holds another packed file. Unpack it first.</source><translation>El archivo contiene otro archivo comprimido. Descomprímalo primero.</translation></message>
<message><source>The file has more than {limit:,} parts.</source><translation>El archivo tiene más de {limit:,} partes.</translation></message>
<message><source>column</source><translation>columna</translation></message>
<message><source>Several columns are named {name}. Rename one.</source><translation>Varias columnas se llaman {name}. Cambie el nombre de una.</translation></message>
<message><source>The table has no column of countries.</source><translation>La tabla no tiene una columna de países.</translation></message>
<message><source>Cell {cell} (column {name})</source><translation>Celda {cell} (columna {name})</translation></message>
<message><source>The table is empty.</source><translation>La tabla está vacía.</translation></message>
<message><source>The table has no rows below its headings.</source><translation>La tabla no tiene filas bajo los encabezados.</translation></message>
<message><source>Left out as notes or repeated headings: row {rows}.</source><translation>Filas omitidas por ser notas o encabezados repetidos: {rows}.</translation></message>
<message><source>Row {row} has more cells than there are headings. A number with a comma in it, such as 1,234, must be in quotation marks.</source><translation>La fila {row} tiene más celdas que encabezados. Un número con coma, como 1,234, debe ir entre comillas.</translation></message>
<message><source>Column {letter}</source><translation>Columna {letter}</translation></message>
<message><source>sheet</source><translation>hoja</translation></message>
<message><source>The workbook is damaged. Open it and save it again.</source><translation>El libro está dañado. Ábralo y guárdelo de nuevo.</translation></message>
<message><source>The workbook is nested more than {n} deep.</source><translation>El libro tiene más de {n} niveles de anidación.</translation></message>
<message><source>Choose a country first.</source><translation>Elija primero un país.</translation></message>
<message><source>Africa</source><translation>África</translation></message>
<message><source>The Americas</source><translation>Las Américas</translation></message>
<message><source>Eastern Mediterranean</source><translation>Mediterráneo Oriental</translation></message>
<message><source>Europe</source><translation>Europa</translation></message>
<message><source>South-East Asia</source><translation>Asia Sudoriental</translation></message>
<message><source>Western Pacific</source><translation>Pacífico Occidental</translation></message>
<message><source>Plan for a country</source><translation>Planificar para un país</translation></message>
<message><source>Choose a country</source><translation>Elegir un país</translation></message>
<message><source>Enter your own figures</source><translation>Ingresar cifras propias</translation></message>
<message><source>Type a country's name</source><translation>Escriba el nombre de un país</translation></message>
<message><source>Countries</source><translation>Países</translation></message>
<message><source>Install a data pack…</source><translation>Instalar paquete de datos…</translation></message>
<message><source>For a country or a province. Fields without * may stay empty.</source><translation>Para un país o una provincia. Los campos sin * pueden quedar vacíos.</translation></message>
<message><source>for example {value}</source><translation>por ejemplo {value}</translation></message>
<message><source>Data pack: a zip, or the countries.csv in its folder</source><translation>Paquete de datos: un zip, o el countries.csv de su carpeta</translation></message>
<message><source>Install a data pack</source><translation>Instalar paquete de datos</translation></message>
<message><source>UN, WHO and UNICEF data for {count} countries and areas.</source><translation>Datos de la ONU, la OMS y UNICEF de {count} países y zonas.</translation></message>
<message><source>No data pack is installed. These examples are built from a few headline figures.</source><translation>No hay un paquete de datos instalado. Estos ejemplos se basan en unas pocas cifras básicas.</translation></message>
<message><source>Choose a country from the list, or enter your own figures.</source><translation>Elija un país de la lista o ingrese sus propias cifras.</translation></message>
<message><source>Type a whole number.</source><translation>Escriba un número entero.</translation></message>
<message><source>Type a year, a colon and the value, as in {example}.</source><translation>Escriba un año, dos puntos y el valor, como en {example}.</translation></message>
<message><source>Data for {name}</source><translation>Datos de {name}</translation></message>
<message><source>Figures</source><translation>Cifras</translation></message>
<message><source>Surveys</source><translation>Encuestas</translation></message>
<message><source>Past coverage</source><translation>Cobertura pasada</translation></message>
<message><source>Gaps</source><translation>Vacíos</translation></message>
<message><source>Tables</source><translation>Tablas</translation></message>
<message><source>The model is calibrated to these. Type the year and the value, as in 2022: 5%. Empty a field to leave that figure out.</source><translation>El modelo se calibra con estas cifras. Escriba el año y el valor, como en 2022: 5%. Vacíe un campo para omitir esa cifra.</translation></message>
<message><source>Give one year here; more figures go under “Surveys”.</source><translation>Indique aquí un solo año; las demás cifras van en «Encuestas».</translation></message>
<message><source>Your own surveys of the share who are HBsAg-positive.</source><translation>Sus propias encuestas sobre la proporción de HBsAg positivos.</translation></message>
<message><source>Youngest age</source><translation>Edad mínima</translation></message>
<message><source>Oldest age</source><translation>Edad máxima</translation></message>
<message><source>People tested (optional)</source><translation>Examinados (opcional)</translation></message>
<message><source>Add survey</source><translation>Añadir encuesta</translation></message>
<message><source>Remove</source><translation>Quitar</translation></message>
<message><source>Years and coverage, as in 2010: 50%; 2020: 80%. The latest continues.</source><translation>Años y cobertura, como en 2010: 50%; 2020: 80%. La última se mantiene.</translation></message>
<message><source>How years without a report are filled in.</source><translation>Cómo se completan los años sin notificación.</translation></message>
<message><source>Opening coverage</source><translation>Cobertura inicial</translation></message>
<message><source>Years of rise before it</source><translation>Años previos de aumento</translation></message>
<message><source>Infant doses: at the latest in</source><translation>Dosis del lactante: a más tardar en</translation></message>
<message><source>Birth dose: at the latest in</source><translation>Dosis al nacer: a más tardar en</translation></message>
<message><source>Care began in</source><translation>Atención desde</translation></message>
<message><source>Replace a whole table with one from a CSV or Excel file.</source><translation>Reemplace una tabla entera por otra de un archivo CSV o Excel.</translation></message>
<message><source>Table</source><translation>Tabla</translation></message>
<message><source>Columns: {names}</source><translation>Columnas: {names}</translation></message>
<message><source>Choose a file…</source><translation>Elegir archivo…</translation></message>
<message><source>A table imported into this project</source><translation>Tabla importada a este proyecto</translation></message>
<message><source>“{name}” is replaced.</source><translation>Se reemplazó «{name}».</translation></message>
<message><source>Unknown</source><translation>Se desconoce</translation></message>
<message><source>Import data</source><translation>Importar datos</translation></message>
<message><source>First copy the cells in your spreadsheet, with their headings.</source><translation>Copie primero las celdas en su hoja de cálculo, con sus encabezados.</translation></message>
<message><source>This project has no observations yet. Import or paste a table first.</source><translation>Este proyecto aún no tiene observaciones. Importe o pegue primero una tabla.</translation></message>
<message><source>Choose…</source><translation>Elegir…</translation></message>
<message><source>Make a choice under “{label}”.</source><translation>Elija una opción en «{label}».</translation></message>
<message><source>Text encoding</source><translation>Codificación</translation></message>
<message><source>Sheet</source><translation>Hoja</translation></message>
<message><source>Automatic</source><translation>Automático</translation></message>
<message><source>Row {n}</source><translation>Fila {n}</translation></message>
<message><source>Point, as in 0.5</source><translation>Punto, como en 0.5</translation></message>
<message><source>Comma, as in 0,5</source><translation>Coma, como en 0,5</translation></message>
<message><source>Day first: 31/12/2020</source><translation>Día primero: 31/12/2020</translation></message>
<message><source>Month first: 12/31/2020</source><translation>Mes primero: 12/31/2020</translation></message>
<message><source>Decimal sign</source><translation>Signo decimal</translation></message>
<message><source>Dates</source><translation>Fechas</translation></message>
<message><source>Headings are in</source><translation>Encabezados en</translation></message>
<message><source>Country</source><translation>País</translation></message>
<message><source>(empty)</source><translation>(vacío)</translation></message>
<message><source>All rows</source><translation>Todas las filas</translation></message>
<message><source>{count:,} rows</source><translation>{count:,} filas</translation></message>
<message><source>headings in row {row}</source><translation>encabezados en la fila {row}</translation></message>
<message><source>years run across</source><translation>años en horizontal</translation></message>
<message><source>commas</source><translation>comas</translation></message>
<message><source>semicolons</source><translation>punto y coma</translation></message>
<message><source>tabs</source><translation>tabulaciones</translation></message>
<message><source>separated by {sign}</source><translation>separación por {sign}</translation></message>
<message><source>the first {count} are shown</source><translation>se muestran las primeras {count}</translation></message>
<message><source>As read: {how}</source><translation>Lectura: {how}</translation></message>
<message><source>Western European</source><translation>Europa occidental</translation></message>
<message><source>Central European</source><translation>Europa central</translation></message>
<message><source>Cyrillic</source><translation>Cirílico</translation></message>
<message><source>Greek</source><translation>Griego</translation></message>
<message><source>Turkish</source><translation>Turco</translation></message>
<message><source>Arabic</source><translation>Árabe</translation></message>
<message><source>Vietnamese</source><translation>Vietnamita</translation></message>
<message><source>Thai</source><translation>Tailandés</translation></message>
<message><source>Chinese, simplified</source><translation>Chino simplificado</translation></message>
<message><source>Chinese, traditional</source><translation>Chino tradicional</translation></message>
<message><source>Japanese</source><translation>Japonés</translation></message>
<message><source>Korean</source><translation>Coreano</translation></message>
<message><source>Western European (Mac)</source><translation>Europa occidental (Mac)</translation></message>
<message><source>Western European (DOS)</source><translation>Europa occidental (DOS)</translation></message>
<message><source>They measure</source><translation>Miden</translation></message>
<message><source>Kind of data</source><translation>Tipo de datos</translation></message>
<message><source>People tested</source><translation>Examinados</translation></message>
<message><source>A name must have 1 to 80 characters.</source><translation>Un nombre debe tener de 1 a 80 caracteres.</translation></message>
<message><source>There is already a series named {name}.</source><translation>Ya hay una serie llamada {name}.</translation></message>
<message><source>Observations to chart and fit</source><translation>Observaciones para graficar y ajustar</translation></message>
<message><source>Parameter values</source><translation>Valores de parámetros</translation></message>
<message><source>Coverage of a measure by year</source><translation>Cobertura de una medida por año</translation></message>
<message><source>Import as</source><translation>Importar como</translation></message>
<message><source>Pasted table</source><translation>Tabla pegada</translation></message>
<message><source>Years are in</source><translation>Años en</translation></message>
<message><source>The chosen rows have no numbers besides the years.</source><translation>Las filas elegidas no tienen más números que los años.</translation></message>
<message><source>Numbers</source><translation>Números</translation></message>
<message><source>The times are taken as years since {year}.</source><translation>Los tiempos se toman como años desde {year}.</translation></message>
<message><source>Percent (5 means 5%)</source><translation>Porcentaje (5 es 5%)</translation></message>
<message><source>Fraction (0.05 means 5%)</source><translation>Fracción (0,05 es 5%)</translation></message>
<message><source>Per 100,000 people</source><translation>Por 100 000 personas</translation></message>
<message><source>People who tested positive</source><translation>Personas con prueba positiva</translation></message>
<message><source>The table does not say what unit its numbers are in. Choose it under “Unit”.</source><translation>La tabla no indica la unidad de sus números. Elíjala en «Unidad».</translation></message>
<message><source>These are percentages, but {name} is a number of people.</source><translation>Son porcentajes, pero {name} es un número de personas.</translation></message>
<message><source>Thousands of people</source><translation>Miles de personas</translation></message>
<message><source>Millions of people</source><translation>Millones de personas</translation></message>
<message><source>Notified cases are not new infections: many are old, and most new ones go unseen.</source><translation>Los casos notificados no son nuevas infecciones: muchos son antiguos, y la mayoría de las nuevas pasa inadvertida.</translation></message>
<message><source>In {year}, with the data</source><translation>En {year}, con los datos</translation></message>
<message><source>In {year}, as now</source><translation>En {year}, como ahora</translation></message>
<message><source>Start all scenarios</source><translation>Iniciar los escenarios</translation></message>
<message><source>Measure</source><translation>Medida</translation></message>
<message><source>These are percentages, but {name} takes a rate.</source><translation>Son porcentajes, pero {name} requiere una tasa.</translation></message>
<message><source>The numbers are taken as they stand, {unit}.</source><translation>Los números se toman tal cual ({unit}).</translation></message>
<message><source>A new scenario follows these levels, and stays at the last one.</source><translation>Un nuevo escenario sigue estos niveles y se mantiene en el último.</translation></message>
<message><source>Earlier years than the plan's first do not change the country's past.</source><translation>Los años anteriores al primero del plan no cambian el pasado del país.</translation></message>
<message><source>Values are in</source><translation>Valores en</translation></message>
<message><source>Names are in</source><translation>Nombres en</translation></message>
<message><source>These values make a new scenario; all others are kept.</source><translation>Estos valores crean un nuevo escenario; los demás se conservan.</translation></message>
<message><source>More reading options</source><translation>Más opciones de lectura</translation></message>
<message><source>The table as read</source><translation>La tabla leída</translation></message>
<message><source>To import</source><translation>Por importar</translation></message>
<message><source>Import</source><translation>Importar</translation></message>
<message><source>Reading…</source><translation>Leyendo…</translation></message>
<message><source>All files</source><translation>Todos los archivos</translation></message>
<message><source>{name} already exists. Replace it?</source><translation>{name} ya existe. ¿Desea reemplazarlo?</translation></message>
<message><source>Replace</source><translation>Reemplazar</translation></message>
<message><source>Cancel</source><translation>Cancelar</translation></message>
<message><source>Autosave failed: {why}</source><translation>Falló el guardado automático: {why}</translation></message>
<message><source>Untitled</source><translation>Sin título</translation></message>
<message><source>hepgui closed before your work on “{name}” was saved. Recover it as it was on {time}?</source><translation>hepgui se cerró antes de guardar su trabajo en «{name}». ¿Desea recuperarlo tal como estaba el {time}?</translation></message>
<message><source>Recover</source><translation>Recuperar</translation></message>
<message><source>Discard</source><translation>Descartar</translation></message>
<message><source>Later</source><translation>Más tarde</translation></message>
<message><source>Save the changes to “{name}”?</source><translation>¿Desea guardar los cambios en «{name}»?</translation></message>
<message><source>Save</source><translation>Guardar</translation></message>
<message><source>Don't save</source><translation>No guardar</translation></message>
<message><source>hepgui projects and models</source><translation>Proyectos y modelos de hepgui</translation></message>
<message><source>Open</source><translation>Abrir</translation></message>
<message><source>hepgui project</source><translation>Proyecto de hepgui</translation></message>
<message><source>Save project</source><translation>Guardar proyecto</translation></message>
<message><source>Use “Save as” to save it elsewhere.</source><translation>Use «Guardar como» para guardarlo en otro lugar.</translation></message>
<message><source>Saved {path}</source><translation>Se guardó {path}</translation></message>
<message><source>Title</source><translation>Título</translation></message>
<message><source>Description</source><translation>Descripción</translation></message>
<message><source>Compartments hold</source><translation>Compartimentos en</translation></message>
<message><source>Assumptions,
one a line</source><translation>Supuestos,
uno por línea</translation></message>
<message><source>Numbers of people</source><translation>Número de personas</translation></message>
<message><source>Shares of the population</source><translation>Proporciones de la población</translation></message>
<message><source>The country planner is no model file. First choose another model.</source><translation>El planificador de país no es un archivo de modelo. Elija primero otro modelo.</translation></message>
<message><source>Not everything applies to this model. Undo brings it all back.</source><translation>No todo se aplica a este modelo. Con Deshacer se recupera todo.</translation></message>
<message><source>Import SBML</source><translation>Importar SBML</translation></message>
<message><source>Export as SBML</source><translation>Exportar como SBML</translation></message>
<message><source>Model file</source><translation>Archivo de modelo</translation></message>
<message><source>Save model</source><translation>Guardar modelo</translation></message>
<message><source>Saving…</source><translation>Guardando…</translation></message>
<message><source>Formula</source><translation>Fórmula</translation></message>
<message><source>Compartments</source><translation>Compartimentos</translation></message>
<message><source>Add a compartment…</source><translation>Añadir compartimento…</translation></message>
<message><source>The groups that people move between. Untick “People” for a quantity that is no head count, such as virus in the environment.</source><translation>Los grupos entre los que se mueven las personas. Desmarque «Personas» si la cantidad no cuenta personas, como el virus en el ambiente.</translation></message>
<message><source>At the start</source><translation>Al inicio</translation></message>
<message><source>Infected</source><translation>Infectados</translation></message>
<message><source>Parameters</source><translation>Parámetros</translation></message>
<message><source>Add a parameter</source><translation>Añadir parámetro</translation></message>
<message><source>The numbers that formulas use. Renaming one changes every formula that uses it.</source><translation>Los números que usan las fórmulas. Al renombrar uno, cambian todas las fórmulas que lo usan.</translation></message>
<message><source>Lowest</source><translation>Mínimo</translation></message>
<message><source>Highest</source><translation>Máximo</translation></message>
<message><source>Flows</source><translation>Flujos</translation></message>
<message><source>Add a flow</source><translation>Añadir flujo</translation></message>
<message><source>A rate is the whole flow in a year, as in gamma * I, not the rate for each person. Births come from outside, and deaths go there.</source><translation>Una tasa es todo el flujo de un año, como en gamma * I, no la tasa por persona. Los nacimientos vienen del exterior, y las muertes van a él.</translation></message>
<message><source>From</source><translation>Desde</translation></message>
<message><source>To</source><translation>Hacia</translation></message>
<message><source>Rate</source><translation>Tasa</translation></message>
<message><source>New infection</source><translation>Nueva infección</translation></message>
<message><source>Definitions</source><translation>Definiciones</translation></message>
<message><source>Add a definition</source><translation>Añadir definición</translation></message>
<message><source>Names for formulas that are used more than once, such as N for S + I + R.</source><translation>Nombres para fórmulas que se usan más de una vez, como N para S + I + R.</translation></message>
<message><source>Add a result</source><translation>Añadir resultado</translation></message>
<message><source>What is charted and compared. Prevalence and new infections are worked out for you, unless a result here is named prevalence or new_infections.</source><translation>Lo que se grafica y se compara. La prevalencia y las nuevas infecciones se calculan solas, salvo que aquí haya un resultado llamado prevalence o new_infections.</translation></message>
<message><source>Add a compartment</source><translation>Añadir compartimento</translation></message>
<message><source>for example Treated</source><translation>por ejemplo Tratados</translation></message>
<message><source>for example T</source><translation>por ejemplo T</translation></message>
<message><source>These people are infected, and count as such in the results</source><translation>Estas personas están infectadas y así cuentan en los resultados</translation></message>
<message><source>Infectiousness</source><translation>Infecciosidad</translation></message>
<message><source>They come from</source><translation>Vienen de</translation></message>
<message><source>They go on to</source><translation>Pasan a</translation></message>
<message><source>They die as fast as</source><translation>Mueren al ritmo de</translation></message>
<message><source>Nowhere yet</source><translation>Ningún grupo aún</translation></message>
<message><source>Nowhere</source><translation>Ningún grupo</translation></message>
<message><source>No deaths</source><translation>Sin muertes</translation></message>
<message><source>Name in formulas</source><translation>Nombre en fórmulas</translation></message>
<message><source>Rate a year</source><translation>Tasa anual</translation></message>
<message><source>such as 0.1</source><translation>p. ej., 0,1</translation></message>
<message><source>at</source><translation>a</translation></message>
<message><source>a year</source><translation>al año</translation></message>
<message><source>times that of the group they come from</source><translation>veces la de su grupo de origen</translation></message>
<message><source>A rate of 0.1 moves about 10% of a group in a year. The new group starts empty, and passes on no infection at birth.</source><translation>Una tasa de 0,1 mueve cerca del 10% de un grupo en un año. El grupo nuevo empieza vacío y no transmite la infección al nacer.</translation></message>
<message><source>Type the rate a year.</source><translation>Escriba la tasa anual.</translation></message>
<message><source>Model editor</source><translation>Editor de modelos</translation></message>
<message><source>About</source><translation>Acerca de</translation></message>
<message><source>Show me</source><translation>Mostrar</translation></message>
<message><source>Undo</source><translation>Deshacer</translation></message>
<message><source>Redo</source><translation>Rehacer</translation></message>
<message><source>Use this model</source><translation>Usar este modelo</translation></message>
<message><source>That change was not made. {why}</source><translation>No se hizo ese cambio. {why}</translation></message>
<message><source>First choose the row to remove.</source><translation>Elija primero la fila que desea quitar.</translation></message>
<message><source>Flow {number}</source><translation>Flujo {number}</translation></message>
<message><source>Add as a new parameter: {names}</source><translation>Añadir como parámetro: {names}</translation></message>
<message><source>Discard your changes to the model?</source><translation>¿Desea descartar sus cambios en el modelo?</translation></message>
<message><source>Go back</source><translation>Volver</translation></message>
<message><source>Compartment</source><translation>Compartimento</translation></message>
<message><source>Flow into an infected compartment</source><translation>Flujo hacia un compartimento infectado</translation></message>
<message><source>(outside)</source><translation>(exterior)</translation></message>
<message><source>The file's unit of time</source><translation>Unidad de tiempo del archivo</translation></message>
<message><source>SBML does not say who is infected. The ticks are a guess from the names: check them, because R0 and prevalence depend on them.</source><translation>SBML no indica quién está infectado. Las marcas se deducen de los nombres: revíselas, porque R0 y la prevalencia dependen de ellas.</translation></message>
<message><source>Rates are converted to years. Files often state the wrong unit, so check it against the paper.</source><translation>Las tasas se convierten a años. Los archivos suelen indicar mal la unidad, así que cotéjela con el artículo.</translation></message>
<message><source>The ticks are those saved in the file.</source><translation>Las marcas son las guardadas en el archivo.</translation></message>
<message><source>Years</source><translation>Años</translation></message>
<message><source>Months</source><translation>Meses</translation></message>
<message><source>Weeks</source><translation>Semanas</translation></message>
<message><source>Days</source><translation>Días</translation></message>
<message><source>Hours</source><translation>Horas</translation></message>
<message><source>Minutes</source><translation>Minutos</translation></message>
<message><source>Seconds</source><translation>Segundos</translation></message>
<message><source>Not stated: choose one</source><translation>No indicada: elija una</translation></message>
<message><source>{count} in a year</source><translation>{count} en un año</translation></message>
<message><source>{unit}, as the file states</source><translation>{unit}, según el archivo</translation></message>
<message><source>Choose the unit of time to go on.</source><translation>Elija la unidad de tiempo para continuar.</translation></message>
<message><source>No R0</source><translation>Sin R0</translation></message>
<message><source>This is with the values in these tables; “{scenario}” keeps its own for {names}.</source><translation>Esto es con los valores de estas tablas; «{scenario}» conserva los suyos para {names}.</translation></message>
<message><source>While infection is rare, each case leads to {r0} more.</source><translation>Cuando la infección es rara, cada caso genera {r0} más.</translation></message>
<message><source>R0 = {r0}</source><translation>R0 = {r0}</translation></message>
<message><source>Working…</source><translation>Procesando…</translation></message>
<message><source>Out of date</source><translation>Desactualizado</translation></message>
<message><source>Below is the model as it was before the mistake named on the left.</source><translation>Abajo se ve el modelo tal como estaba antes del error indicado a la izquierda.</translation></message>
<message><source>CSV table</source><translation>Tabla CSV</translation></message>
<message><source>Excel workbook</source><translation>Libro de Excel</translation></message>
<message><source>PDF document</source><translation>Documento PDF</translation></message>
<message><source>Word document</source><translation>Documento de Word</translation></message>
<message><source>Hepatitis B scenarios</source><translation>Escenarios de hepatitis B</translation></message>
<message><source>Export</source><translation>Exportar</translation></message>
<message><source>Exporting…</source><translation>Exportando…</translation></message>
<message><source>The image is on the clipboard.</source><translation>La imagen está en el portapapeles.</translation></message>
<message><source>Something went wrong inside hepgui, and the last step was not completed. Your project is still open: you can undo the last change or save your work.</source><translation>Algo falló dentro de hepgui y no se completó el último paso. Su proyecto sigue abierto: puede deshacer el último cambio o guardar su trabajo.</translation></message>
<message><source>Details were written to {path}</source><translation>Los detalles se guardaron en {path}</translation></message>
<message><source>Guide</source><translation>Guía</translation></message>
<message><source>Glossary</source><translation>Glosario</translation></message>
<message><source>hepgui {version}

Hepatitis B modelling for health officials and epidemiologists. Its results are model projections for planning, not forecasts. It never connects to a network.

It uses Qt and PySide6 under the GNU Lesser General Public License 3.</source><translation>hepgui {version}

Modelización de la hepatitis B para autoridades de salud y epidemiólogos. Sus resultados son proyecciones de un modelo para planificar, no pronósticos. Nunca se conecta a una red.

Usa Qt y PySide6 bajo la Licencia Pública General Reducida de GNU (LGPL) 3.</translation></message>
<message><source>Licences</source><translation>Licencias</translation></message>
<message><source>Export image</source><translation>Exportar imagen</translation></message>
<message><source>Made for</source><translation>Para</translation></message>
<message><source>Format</source><translation>Formato</translation></message>
<message><source>Slide</source><translation>Diapositiva</translation></message>
<message><source>Report</source><translation>Informe</translation></message>
<message><source>Journal column</source><translation>Columna de revista</translation></message>
<message><source>PNG picture</source><translation>Imagen PNG</translation></message>
<message><source>SVG (vector)</source><translation>SVG (vectorial)</translation></message>
<message><source>PDF (vector)</source><translation>PDF (vectorial)</translation></message>
<message><source>Width</source><translation>Ancho</translation></message>
<message><source>cm</source><translation>cm</translation></message>
<message><source>Height</source><translation>Alto</translation></message>
<message><source>Resolution</source><translation>Resolución</translation></message>
<message><source>dots per inch</source><translation>ppp</translation></message>
<message><source>Text size</source><translation>Tamaño de letra</translation></message>
<message><source>points</source><translation>puntos</translation></message>
<message><source>Shade the uncertainty</source><translation>Sombrear la incertidumbre</translation></message>
<message><source>Preview</source><translation>Vista previa</translation></message>
<message><source>Save…</source><translation>Guardar…</translation></message>
<message><source>Copy to clipboard</source><translation>Copiar</translation></message>
<message><source>Choose between {low} and {high}.</source><translation>Elija entre {low} y {high}.</translation></message>
<message><source>PNG: {w} × {h} pixels</source><translation>PNG: {w} × {h} píxeles</translation></message>
<message><source>Add a scenario</source><translation>Añadir escenario</translation></message>
<message><source>Intervention</source><translation>Intervención</translation></message>
<message><source>leave empty to keep it up</source><translation>vacío para mantenerla</translation></message>
<message><source>Level</source><translation>Nivel</translation></message>
<message><source>Starts in year</source><translation>Año de inicio</translation></message>
<message><source>Scales up over</source><translation>Se amplía en</translation></message>
<message><source>Stops in year</source><translation>Año de fin</translation></message>
<message><source>Name of the scenario</source><translation>Nombre del escenario</translation></message>
<message><source>None: I will change values by hand</source><translation>Ninguna: cambiaré los valores a mano</translation></message>
<message><source>Set a value: {name}</source><translation>Fijar un valor: {name}</translation></message>
<message><source>None</source><translation>Ninguna</translation></message>
<message><source>The new scenario starts as a copy of the baseline.</source><translation>El nuevo escenario empieza como copia de la referencia.</translation></message>
<message><source>It must start within the run, from {first} and before {last}.</source><translation>Debe empezar dentro de la ejecución, entre {first} (incluido) y {last} (excluido).</translation></message>
<message><source>In the model, “{name}” goes from {old} to {new}.</source><translation>En el modelo, «{name}» pasa de {old} a {new}.</translation></message>
<message><source>Models</source><translation>Modelos</translation></message>
<message><source>Short name</source><translation>Nombre corto</translation></message>
<message><source>What a birth dose, screening or treatment would do in your country, what it would cost, and when WHO's targets would be met.</source><translation>Qué lograrían en su país la dosis al nacer, el tamizaje o el tratamiento, cuánto costarían y cuándo se cumplirían las metas de la OMS.</translation></message>
<message><source>Plan for a country…</source><translation>Planificar para un país…</translation></message>
<message><source>The papers' figures, recomputed. You can edit their values as usual.</source><translation>Las figuras de los artículos, recalculadas. Puede editar sus valores como siempre.</translation></message>
<message><source>Published figures</source><translation>Figuras publicadas</translation></message>
<message><source>This replaces “{name}”, which loses its interventions and fitted values. To keep them, cancel and start a new project.</source><translation>Esto reemplaza «{name}», que pierde sus intervenciones y valores ajustados. Para conservarlos, cancele y empiece un proyecto nuevo.</translation></message>
<message><source>Inputs</source><translation>Entradas</translation></message>
<message><source>Population and time</source><translation>Población y tiempo</translation></message>
<message><source>Uncertainty</source><translation>Incertidumbre</translation></message>
<message><source>Scenario being edited</source><translation>Escenario en edición</translation></message>
<message><source>You are editing:</source><translation>Editando:</translation></message>
<message><source>Draws</source><translation>Simulaciones</translation></message>
<message><source>Seed</source><translation>Semilla</translation></message>
<message><source>Reset all</source><translation>Restablecer</translation></message>
<message><source>Ranges</source><translation>Rangos</translation></message>
<message><source>In the country planner, each draw varies the model's values over their published or assumed ranges and the data within their errors, and is then fitted again.</source><translation>En el planificador de país, cada simulación varía los valores del modelo en sus rangos publicados o supuestos, y los datos dentro de sus errores, y luego se ajusta de nuevo.</translation></message>
<message><source>Low and high are the limits; for beta and log-normal they hold 95% of the draws. A triangular distribution peaks at the value in use.</source><translation>Inferior y superior son los límites; en la beta y la log-normal abarcan el 95% de las simulaciones. La distribución triangular tiene su pico en el valor en uso.</translation></message>
<message><source>{count} draws</source><translation>{count} simulaciones</translation></message>
<message><source>No uncertainty</source><translation>Sin incertidumbre</translation></message>
<message><source>Sobol sequence</source><translation>Secuencia de Sobol</translation></message>
<message><source>Latin hypercube</source><translation>Hipercubo latino</translation></message>
<message><source>Interventions</source><translation>Intervenciones</translation></message>
<message><source>Add scenario…</source><translation>Añadir escenario…</translation></message>
<message><source>Duplicate</source><translation>Duplicar</translation></message>
<message><source>Rename</source><translation>Renombrar</translation></message>
<message><source>Colour…</source><translation>Color…</translation></message>
<message><source>Up</source><translation>Subir</translation></message>
<message><source>Down</source><translation>Bajar</translation></message>
<message><source>Delete</source><translation>Eliminar</translation></message>
<message><source>Add intervention…</source><translation>Añadir intervención…</translation></message>
<message><source>Change…</source><translation>Cambiar…</translation></message>
<message><source>{name} copy</source><translation>{name} (copia)</translation></message>
<message><source>Interventions in “{name}”</source><translation>Intervenciones en «{name}»</translation></message>
<message><source>From the baseline: </source><translation>De la referencia: </translation></message>
<message><source>First year</source><translation>Primer año</translation></message>
<message><source>Last year</source><translation>Último año</translation></message>
<message><source>Time span</source><translation>Período</translation></message>
<message><source>Scale to 1</source><translation>Escalar a 1</translation></message>
<message><source>Reset</source><translation>Restablecer</translation></message>
<message><source>Show time as calendar years</source><translation>Tiempo en años calendario</translation></message>
<message><source>Show shares as people</source><translation>Proporciones como personas</translation></message>
<message><source>Compare in years</source><translation>Años a comparar</translation></message>
<message><source>for example 2030; 2050</source><translation>por ejemplo 2030; 2050</translation></message>
<message><source>Title of the brief</source><translation>Título del informe</translation></message>
<message><source>Presentation</source><translation>Presentación</translation></message>
<message><source>The last year must come after the first.</source><translation>El último año debe ser posterior al primero.</translation></message>
<message><source>not used: the groups are counts</source><translation>no se usa: los grupos son recuentos</translation></message>
<message><source> (changed)</source><translation> (con cambios)</translation></message>
<message><source>Shares at the start</source><translation>Proporciones al inicio</translation></message>
<message><source>Groups at the start</source><translation>Grupos al inicio</translation></message>
<message><source>Total: {total}, but should be 1</source><translation>Total: {total}, pero debe ser 1</translation></message>
<message><source>Total: {total}</source><translation>Total: {total}</translation></message>
<message><source>Source:</source><translation>Fuente:</translation></message>
<message><source>fitted</source><translation>ajustado</translation></message>
<message><source>Reset {name}</source><translation>Restablecer {name}</translation></message>
<message><source>Changed. Reset to {value} (Delete key)</source><translation>Modificado. Restablecer a {value} (tecla Supr)</translation></message>
<message><source>Drag a slider, or click a value and type. Select a row to read about it.</source><translation>Arrastre un deslizador, o haga clic en un valor y escriba. Elija una fila para ver su explicación.</translation></message>
<message><source>&amp;File</source><translation>&amp;Archivo</translation></message>
<message><source>&amp;New project</source><translation>&amp;Nuevo proyecto</translation></message>
<message><source>&amp;Open project or model…</source><translation>&amp;Abrir proyecto o modelo…</translation></message>
<message><source>Open &amp;recent</source><translation>Abrir &amp;reciente</translation></message>
<message><source>Open an &amp;example</source><translation>Abrir &amp;ejemplo</translation></message>
<message><source>&amp;Save</source><translation>&amp;Guardar</translation></message>
<message><source>Save &amp;as…</source><translation>Guardar &amp;como…</translation></message>
<message><source>&amp;Quit</source><translation>&amp;Salir</translation></message>
<message><source>&amp;Edit</source><translation>&amp;Editar</translation></message>
<message><source>&amp;Undo</source><translation>&amp;Deshacer</translation></message>
<message><source>&amp;Redo</source><translation>&amp;Rehacer</translation></message>
<message><source>Add a &amp;scenario…</source><translation>Añadir &amp;escenario…</translation></message>
<message><source>Ranges of u&amp;ncertainty</source><translation>Rangos de &amp;incertidumbre</translation></message>
<message><source>&amp;View</source><translation>&amp;Ver</translation></message>
<message><source>&amp;Next view</source><translation>Vista &amp;siguiente</translation></message>
<message><source>&amp;Previous view</source><translation>Vista &amp;anterior</translation></message>
<message><source>&amp;Compare scenarios</source><translation>&amp;Comparar escenarios</translation></message>
<message><source>&amp;Hide or show the left side</source><translation>&amp;Ocultar o mostrar el panel izquierdo</translation></message>
<message><source>&amp;Country</source><translation>&amp;País</translation></message>
<message><source>&amp;Plan for a country…</source><translation>&amp;Planificar para un país…</translation></message>
<message><source>Change its &amp;data…</source><translation>Cambiar sus &amp;datos…</translation></message>
<message><source>&amp;Install a data pack…</source><translation>&amp;Instalar paquete de datos…</translation></message>
<message><source>&amp;Data</source><translation>&amp;Datos</translation></message>
<message><source>&amp;Import a table…</source><translation>&amp;Importar tabla…</translation></message>
<message><source>&amp;Paste a table…</source><translation>&amp;Pegar tabla…</translation></message>
<message><source>&amp;Observed series…</source><translation>Series &amp;observadas…</translation></message>
<message><source>&amp;Model</source><translation>&amp;Modelo</translation></message>
<message><source>&amp;Edit this model…</source><translation>&amp;Editar este modelo…</translation></message>
<message><source>&amp;New blank model…</source><translation>&amp;Nuevo modelo en blanco…</translation></message>
<message><source>&amp;Save as a model file…</source><translation>&amp;Guardar como archivo de modelo…</translation></message>
<message><source>&amp;Import SBML…</source><translation>&amp;Importar SBML…</translation></message>
<message><source>E&amp;xport SBML…</source><translation>E&amp;xportar SBML…</translation></message>
<message><source>E&amp;xport</source><translation>E&amp;xportar</translation></message>
<message><source>Chart as &amp;image…</source><translation>Gráfico como i&amp;magen…</translation></message>
<message><source>&amp;Copy chart</source><translation>&amp;Copiar gráfico</translation></message>
<message><source>Chart &amp;data as CSV…</source><translation>&amp;Datos del gráfico en CSV…</translation></message>
<message><source>&amp;Brief as PDF…</source><translation>&amp;Informe en PDF…</translation></message>
<message><source>Brief as &amp;Word document…</source><translation>Informe en &amp;Word…</translation></message>
<message><source>All results as E&amp;xcel workbook…</source><translation>Todos los resultados en E&amp;xcel…</translation></message>
<message><source>&amp;Help</source><translation>A&amp;yuda</translation></message>
<message><source>&amp;Guide</source><translation>&amp;Guía</translation></message>
<message><source>G&amp;lossary</source><translation>G&amp;losario</translation></message>
<message><source>&amp;About hepgui</source><translation>&amp;Acerca de hepgui</translation></message>
<message><source>None yet</source><translation>Ninguno aún</translation></message>
<message><source>First correct this: {problem}</source><translation>Corrija primero esto: {problem}</translation></message>
<message><source>Image (PNG, SVG or PDF)…</source><translation>Imagen (PNG, SVG o PDF)…</translation></message>
<message><source>Copy image</source><translation>Copiar imagen</translation></message>
<message><source>Data as CSV…</source><translation>Datos en CSV…</translation></message>
<message><source>Data as Excel workbook…</source><translation>Datos en Excel…</translation></message>
<message><source>Type {count} number(s), separated by ;</source><translation>Escriba {count} número(s), separados por ;</translation></message>
<message><source>More options</source><translation>Más opciones</translation></message>
<message><source>Click to hide or show “{name}”</source><translation>Haga clic para ocultar o mostrar «{name}»</translation></message>
<message><source>95% of the draws lie in this range; see “Uncertainty”.</source><translation>El 95% de las simulaciones cae en este rango; vea «Incertidumbre».</translation></message>
<message><source>Starting…</source><translation>Iniciando…</translation></message>
<message><source>Progress</source><translation>Progreso</translation></message>
<message><source>The calculation was cancelled.</source><translation>Se canceló el cálculo.</translation></message>
<message><source>The calculation failed.</source><translation>El cálculo falló.</translation></message>
<message><source>Working out the uncertainty…</source><translation>Calculando la incertidumbre…</translation></message>
<message><source>Out of date: these are the last good results. {why}</source><translation>Desactualizado: estos son los últimos resultados válidos. {why}</translation></message>
<message><source>Calculating…</source><translation>Calculando…</translation></message>
<message><source>This view has no chart to export.</source><translation>Esta vista no tiene un gráfico que exportar.</translation></message>
<message><source>These results are out of date, so they cannot be exported.</source><translation>Estos resultados están desactualizados y no se pueden exportar.</translation></message>
<message><source>These results are out of date, so they cannot be used.</source><translation>Estos resultados están desactualizados y no se pueden usar.</translation></message>
<message><source>Calculate again</source><translation>Recalcular</translation></message>
<message><source>Show the results</source><translation>Ver los resultados</translation></message>
<message><source>Show the inputs</source><translation>Ver las entradas</translation></message>
<message><source>No flow enters or leaves {names}.</source><translation>Ningún flujo entra ni sale de {names}.</translation></message>
<message><source>The rate of flow {number} does not involve {source}. A rate is the whole flow: multiply a rate for each person by {source}.</source><translation>La tasa del flujo {number} no incluye {source}. Una tasa es todo el flujo: multiplique la tasa por persona por {source}.</translation></message>
<message><source>These results leave out {names}: {results}. If that is not meant, change their formulas under Results.</source><translation>Estos resultados omiten {names}: {results}. Si no es su intención, cambie sus fórmulas en Resultados.</translation></message>
<message><source>A flow of new infections has changed, but the result “{label}” has a formula of its own. Change it to match under Results, or remove it there to count these flows.</source><translation>Cambió un flujo de nuevas infecciones, pero el resultado «{label}» tiene su propia fórmula. Adáptela en Resultados, o quite allí el resultado para contar estos flujos.</translation></message>
<message><source>No formula uses {names}.</source><translation>Ninguna fórmula usa {names}.</translation></message>
<message><source>The formula of {what} involves everyone except {names}. Is a total incomplete?</source><translation>La fórmula para {what} incluye a todos salvo {names}. ¿Hay un total incompleto?</translation></message>
<message><source>flow {number}</source><translation>el flujo {number}</translation></message>
<message><source>{name} must be a finite number.</source><translation>{name} debe ser un número finito.</translation></message>
<message><source>is a share, so it cannot be above {limit}</source><translation>es una proporción, así que no puede ser mayor que {limit}</translation></message>
<message><source>cannot be above {limit}</source><translation>no puede ser mayor que {limit}</translation></message>
<message><source>cannot be negative</source><translation>no puede ser menor que cero</translation></message>
<message><source>cannot be below {limit}</source><translation>no puede ser menor que {limit}</translation></message>
<message><source>{name} {limit}; {value} was given.</source><translation>{name} {limit}; se indicó {value}.</translation></message>
<message><source>the model's formulas change with time</source><translation>las fórmulas del modelo cambian con el tiempo</translation></message>
<message><source>no compartment is marked as infected or as people</source><translation>ningún compartimento está marcado como infectado o como personas</translation></message>
<message><source>parameter</source><translation>parámetro</translation></message>
<message><source>compartment</source><translation>compartimento</translation></message>
<message><source>preset</source><translation>conjunto de valores</translation></message>
<message><source>intervention</source><translation>intervención</translation></message>
<message><source>the flow of {label}</source><translation>el flujo de {label}</translation></message>
<message><source>the flow from {source} to {target}</source><translation>el flujo de {source} a {target}</translation></message>
<message><source>the flow out of {source}</source><translation>el flujo que sale de {source}</translation></message>
<message><source>the flow into {target}</source><translation>el flujo que entra en {target}</translation></message>
<message><source>A model can have at most {limit} of these.</source><translation>Un modelo puede tener como máximo {limit} de estos elementos.</translation></message>
<message><source>The name {name} is already in use.</source><translation>El nombre {name} ya está en uso.</translation></message>
<message><source>In formulas, time means the years since the start.</source><translation>En las fórmulas, time significa los años desde el inicio.</translation></message>
<message><source>name</source><translation>nombre</translation></message>
<message><source>This must be above 0.</source><translation>Debe ser mayor que 0.</translation></message>
<message><source>Written out in full, the model's formulas have more than {limit} parts.</source><translation>Desarrolladas por completo, las fórmulas del modelo tienen más de {limit} partes.</translation></message>
<message><source>These formulas depend on each other: {circle}.</source><translation>Estas fórmulas dependen unas de otras: {circle}.</translation></message>
<message><source>This is not a valid TOML model file: {why}.</source><translation>No es un archivo de modelo TOML válido: {why}.</translation></message>
<message><source>model</source><translation>modelo</translation></message>
<message><source>and</source><translation>y</translation></message>
<message><source>or</source><translation>o</translation></message>
<message><source>if</source><translation>si</translation></message>
<message><source>else</source><translation>si no,</translation></message>
<message><source>The formula is longer than {limit} characters.</source><translation>La fórmula tiene más de {limit} caracteres.</translation></message>
<message><source>A formula cannot contain the character {sign}.</source><translation>Una fórmula no puede contener el carácter {sign}.</translation></message>
<message><source>“{text}” is not a complete formula. Check its brackets, and write * to multiply.</source><translation>«{text}» no es una fórmula completa. Revise los paréntesis y escriba * para multiplicar.</translation></message>
<message><source>Written out in full, the formula has more than {limit} parts.</source><translation>Desarrollada por completo, la fórmula tiene más de {limit} partes.</translation></message>
<message><source>The formula has more than {limit} levels.</source><translation>La fórmula tiene más de {limit} niveles.</translation></message>
<message><source>A number in the formula is too large.</source><translation>Un número de la fórmula es demasiado grande.</translation></message>
<message><source>A formula may hold only numbers, names, + - * / ^, comparisons and functions such as exp, log, min and piecewise.</source><translation>Una fórmula solo puede contener números, nombres, + - * / ^, comparaciones y funciones como exp, log, min y piecewise.</translation></message>
<message><source>Write it as piecewise(value, condition, value otherwise).</source><translation>Escríbalo como piecewise(valor, condición, valor en otro caso).</translation></message>
<message><source>function</source><translation>función</translation></message>
<message><source>{name} takes {n} value(s).</source><translation>{name} requiere {n} valor(es).</translation></message>
<message><source>This model has format {found:g}, and this version of hepgui reads format {known}.</source><translation>Este modelo tiene el formato {found:g}, y esta versión de hepgui lee el formato {known}.</translation></message>
<message><source>A model needs at least one compartment.</source><translation>Un modelo necesita al menos un compartimento.</translation></message>
<message><source>A model needs at least one flow.</source><translation>Un modelo necesita al menos un flujo.</translation></message>
<message><source>A model needs an id.</source><translation>Un modelo necesita un id.</translation></message>
<message><source>A name is up to 100 letters, digits and _, starting with a letter.</source><translation>Un nombre tiene hasta 100 letras, dígitos y _, y empieza por una letra.</translation></message>
<message><source>The word {name} joins conditions, so it is no name.</source><translation>La palabra {name} une condiciones, así que no sirve como nombre.</translation></message>
<message><source>definition</source><translation>definición</translation></message>
<message><source>{name} is both a {first} and a {second}.</source><translation>{name} es a la vez {first} y {second}.</translation></message>
<message><source>Give either a value or a start formula, not both.</source><translation>Indique un valor o una fórmula de inicio, no ambos.</translation></message>
<message><source>Give a lower and a higher number, as in [0, 5].</source><translation>Indique un número menor y otro mayor, como en [0, 5].</translation></message>
<message><source>A flow needs “from”, “to” or both, and the two must differ.</source><translation>Un flujo necesita «from», «to» o ambos, y deben ser distintos.</translation></message>
<message><source>A new infection must go to a compartment with infected = true.</source><translation>Una nueva infección debe ir a un compartimento con infected = true.</translation></message>
<message><source>An output needs a name that no compartment or parameter has.</source><translation>Un resultado necesita un nombre que no tenga ningún compartimento ni parámetro.</translation></message>
<message><source>The share of the population that is infected, at any stage.</source><translation>La proporción de la población que está infectada, en cualquier fase.</translation></message>
<message><source>This must be above 0 and at most 1 million years.</source><translation>Debe ser mayor que 0 y como máximo 1 millón de años.</translation></message>
<message><source>Default values</source><translation>Valores predeterminados</translation></message>
<message><source>The new value must be linear in the old one.</source><translation>El nuevo valor debe ser función lineal del anterior.</translation></message>
<message><source>A lever must set at least one parameter.</source><translation>Una palanca debe fijar al menos un parámetro.</translation></message>
<message><source>SBML Level 1</source><translation>SBML de nivel 1</translation></message>
<message><source>This is not valid SBML, at line {line}: {why}</source><translation>No es SBML válido, en la línea {line}: {why}</translation></message>
<message><source>This SBML file holds no model.</source><translation>Este archivo SBML no contiene ningún modelo.</translation></message>
<message><source>This model uses {what}, which hepgui does not support.</source><translation>Este modelo usa {what}, algo que hepgui no admite.</translation></message>
<message><source>The file has a DOCTYPE, which can define XML entities. SBML has none.</source><translation>El archivo tiene un DOCTYPE, que puede definir entidades XML. SBML no lo lleva.</translation></message>
<message><source>The XML is nested more than {limit} deep.</source><translation>El XML tiene más de {limit} niveles de anidación.</translation></message>
<message><source>The XML has more than {limit} elements.</source><translation>El XML tiene más de {limit} elementos.</translation></message>
<message><source>A formula has more than {limit} parts.</source><translation>Una fórmula tiene más de {limit} partes.</translation></message>
<message><source>This is not well-formed XML: {why}.</source><translation>No es XML bien formado: {why}.</translation></message>
<message><source>This XML file is not SBML.</source><translation>Este archivo XML no es SBML.</translation></message>
<message><source>the SBML package “{name}”</source><translation>el paquete SBML «{name}»</translation></message>
<message><source>events</source><translation>eventos</translation></message>
<message><source>algebraic rules</source><translation>reglas algebraicas</translation></message>
<message><source>constraints</source><translation>restricciones</translation></message>
<message><source>fast reactions</source><translation>reacciones rápidas</translation></message>
<message><source>reactions without a kinetic law</source><translation>reacciones sin ley cinética</translation></message>
<message><source>functions that an annotation defines, such as random draws</source><translation>funciones definidas en una anotación, como las de números aleatorios</translation></message>
<message><source>A formula is too large to write as SBML.</source><translation>Una fórmula es demasiado grande para escribirla en SBML.</translation></message>
<message><source>Time is in years; run it from 0 to {until}.</source><translation>El tiempo está en años; ejecútelo de 0 a {until}.</translation></message>
<message><source>Amounts are shares of the population.</source><translation>Las cantidades son proporciones de la población.</translation></message>
<message><source>{name}, before changes</source><translation>{name}, antes de los cambios</translation></message>
<message><source>A model can have at most {compartments} compartments and {flows} flows.</source><translation>Un modelo puede tener como máximo {compartments} compartimentos y {flows} flujos.</translation></message>
<message><source>Imported from SBML.</source><translation>Importado de SBML.</translation></message>
<message><source>Times are in the SBML file's own unit, which may not be the year.</source><translation>Los tiempos están en la unidad propia del archivo SBML, que puede no ser el año.</translation></message>
<message><source>The file gives no value for {name}.</source><translation>El archivo no da ningún valor para {name}.</translation></message>
<message><source>a constant concentration in a compartment of changing size</source><translation>una concentración constante en un compartimento de tamaño variable</translation></message>
<message><source>A stoichiometry is missing or is not a finite number.</source><translation>Falta una estequiometría o no es un número finito.</translation></message>
<message><source>{name} is not a species.</source><translation>{name} no es una especie.</translation></message>
<message><source>{name} is constant or set by a rule, yet a reaction changes it.</source><translation>{name} es constante o depende de una regla, pero una reacción cambia su valor.</translation></message>
<message><source>The formulas are too large or too deep, or a function calls itself.</source><translation>Las fórmulas son demasiado grandes o profundas, o una función se llama a sí misma.</translation></message>
<message><source>A formula is missing.</source><translation>Falta una fórmula.</translation></message>
<message><source>No function {name} of {count} value(s) is defined.</source><translation>No hay definida ninguna función {name} de {count} valor(es).</translation></message>
<message><source>{key} is no argument of {name}.</source><translation>{key} no es un argumento de {name}.</translation></message>
<message><source>delays</source><translation>retardos</translation></message>
<message><source>the function {name} with {count} value(s)</source><translation>la función {name} con {count} valor(es)</translation></message>
<message><source>{name} is defined more than once.</source><translation>{name} se define más de una vez.</translation></message>
<message><source>{name} is not a compartment.</source><translation>{name} no es un compartimento.</translation></message>
<message><source>{name} is {value}, outside its usual range of {low} to {high}.</source><translation>{name} vale {value}, fuera de su rango habitual de {low} a {high}.</translation></message>
<message><source>{name} is negative, which is unusual.</source><translation>{name} tiene un valor negativo, lo cual es inusual.</translation></message>
<message><source>The starting shares add up to {total}, not 1.</source><translation>Las proporciones iniciales suman {total}, no 1.</translation></message>
<message><source>A change starts when the run has ended, so it has no effect.</source><translation>Un cambio empieza cuando la ejecución ya terminó, así que no tiene efecto.</translation></message>
<message><source>The time span must be above 0 and at most 1 million years.</source><translation>El período debe ser mayor que 0 y como máximo 1 millón de años.</translation></message>
<message><source>My model</source><translation>Mi modelo</translation></message>
<message><source>Susceptible</source><translation>Susceptibles</translation></message>
<message><source>Infectious</source><translation>Infecciosos</translation></message>
<message><source>Transmission rate</source><translation>Tasa de transmisión</translation></message>
<message><source>Recovery rate</source><translation>Tasa de recuperación</translation></message>
<message><source>{title} (my copy)</source><translation>{title} (mi copia)</translation></message>
<message><source>Adapted from: {citation}</source><translation>Adaptado de: {citation}</translation></message>
<message><source>A rate cannot be negative.</source><translation>Una tasa no puede ser negativa.</translation></message>
<message><source>{source} to {target}</source><translation>{source} a {target}</translation></message>
<message><source>Only an infected group can be infectious.</source><translation>Solo un grupo infectado puede ser infeccioso.</translation></message>
<message><source>New infections are not simply proportional to the group they come from. Leave infectiousness empty, and change the formula under Flows.</source><translation>Las nuevas infecciones no son simplemente proporcionales al grupo de origen. Deje vacía la infecciosidad y cambie la fórmula en Flujos.</translation></message>
<message><source>Infectiousness: {name}</source><translation>Infecciosidad: {name}</translation></message>
<message><source>times</source><translation>veces</translation></message>
<message><source>With these values {flow} cannot be computed: it divides by zero, overflows or is undefined.</source><translation>Con estos valores no se puede calcular {flow}: divide por cero, se desborda o no está definido.</translation></message>
<message><source>the RK4 step is too large</source><translation>el paso de RK4 es demasiado grande</translation></message>
<message><source>{flow} takes people from it when it is empty</source><translation>{flow} saca personas de ese grupo cuando está vacío</translation></message>
<message><source>{name} goes negative {time} years into the run, because {cause}. Results from then on describe no real population.</source><translation>{name} cae por debajo de cero a los {time} años de la ejecución, porque {cause}. Desde entonces, los resultados no describen ninguna población real.</translation></message>
<message><source>The run blows up after {time} years and stops there: {name} grows without limit, {cause}.</source><translation>La ejecución se dispara a los {time} años y se detiene ahí: {name} crece sin límite, {cause}.</translation></message>
<message><source>perhaps because {cause}</source><translation>quizá porque {cause}</translation></message>
<message><source>driven by {flow}</source><translation>y la causa es {flow}</translation></message>
<message><source>The run stops after {time} years: a flow can no longer be computed, as with a division by zero, an overflow or the root of a negative number.</source><translation>La ejecución se detiene a los {time} años: ya no se puede calcular un flujo, como ocurre con una división por cero, un desbordamiento o la raíz de un número negativo.</translation></message>
<message><source>The run stops after {time} years: the values change too abruptly to follow accurately. Try a shorter time span or less extreme rates.</source><translation>La ejecución se detiene a los {time} años: los valores cambian con demasiada brusquedad para seguirlos con precisión. Pruebe un período más corto o tasas menos extremas.</translation></message>
<message><source>From about {first} to {last} years into the run, {flow} is negative, which no real flow can be. Read these results as an illustration only.</source><translation>Más o menos entre los {first} y los {last} años de la ejecución, {flow} es negativo, algo imposible en un flujo real. Tome estos resultados solo como ilustración.</translation></message>
<message><source>This does not apply to a model whose formulas change with time.</source><translation>Esto no se aplica a un modelo cuyas fórmulas cambian con el tiempo.</translation></message>
<message><source>The model's formulas are too large to differentiate.</source><translation>Las fórmulas del modelo son demasiado grandes para derivarlas.</translation></message>
<message><source>The RK4 step must be above 0 and no longer than the time span.</source><translation>El paso de RK4 debe ser mayor que 0 y no superar el período.</translation></message>
<message><source>The RK4 step is too small: use at least {step}.</source><translation>El paso de RK4 es demasiado pequeño: use al menos {step}.</translation></message>
<message><source>The RK4 step of {step} years is too large: {effect}. Use a smaller step or the adaptive method.</source><translation>El paso de RK4 de {step} años es demasiado grande: {effect}. Use un paso menor o el método adaptativo.</translation></message>
<message><source>results are off by up to {error}</source><translation>los resultados se desvían hasta en {error}</translation></message>
<message><source>the results are meaningless</source><translation>los resultados carecen de sentido</translation></message>
<message><source>Infection falls to far less than one person and could then grow again. In a real population it would have ended, unless it were brought back in.</source><translation>La infección cae a mucho menos de una persona y luego podría volver a crecer. En una población real habría terminado, salvo que se reintrodujera.</translation></message>
<message><source>The model's formulas switch more than {limit} times. Use a shorter time span.</source><translation>Las fórmulas del modelo cambian de tramo más de {limit} veces. Use un período más corto.</translation></message>
<message><source>Some scenarios use another model or unit than the baseline. Only shared outputs are shown, and no averted numbers for those scenarios, since their differences are not the effect of a policy.</source><translation>Algunos escenarios usan un modelo o una unidad distintos de los de la referencia. Solo se muestran los resultados comunes, sin cifras evitadas para esos escenarios, pues sus diferencias no son efecto de una política.</translation></message>
<message><source>A fit is not a policy, so it averts nothing, and other scenarios do not build on it. To plan from a fit, choose “Use as the baseline” under “Your data”.</source><translation>Un ajuste no es una política: no evita nada, y los demás escenarios no parten de él. Para planificar con un ajuste, elija «Usar como referencia» en «Sus datos».</translation></message>
<message><source>The scenarios start with different populations: compare shares, not counts.</source><translation>Los escenarios empiezan con poblaciones distintas: compare proporciones, no recuentos.</translation></message>
<message><source>Model “{model}”, {preset}</source><translation>Modelo «{model}», {preset}</translation></message>
<message><source>{name}: {new} in place of {old}</source><translation>{name}: {new} en lugar de {old}</translation></message>
<message><source>The same as the baseline</source><translation>Igual que la referencia</translation></message>
<message><source>The baseline cannot be deleted.</source><translation>La referencia no se puede eliminar.</translation></message>
<message><source>{name} is a survey, so it must measure a share, such as prevalence.</source><translation>{name} es una encuesta, así que debe medir una proporción, como la prevalencia.</translation></message>
<message><source>A series can have at most {count:,} values.</source><translation>Una serie puede tener como máximo {count:,} valores.</translation></message>
<message><source>{place} is negative.</source><translation>{place} tiene un valor negativo.</translation></message>
<message><source>{place} would be more than 100%. Check the unit.</source><translation>{place} superaría el 100%. Revise la unidad.</translation></message>
<message><source>{place} has no number of people tested.</source><translation>{place} no tiene número de personas examinadas.</translation></message>
<message><source>{name} is not a share, so it takes no % sign.</source><translation>{name} no es una proporción, así que no lleva el signo %.</translation></message>
<message><source>{name} is given two different values.</source><translation>{name} tiene dos valores distintos.</translation></message>
<message><source>The chosen column has no numbers.</source><translation>La columna elegida no tiene números.</translation></message>
<message><source>This year already has a value.</source><translation>Este año ya tiene un valor.</translation></message>
<message><source>“{name}” loses its changed values and interventions.</source><translation>«{name}» pierde sus valores modificados y sus intervenciones.</translation></message>
<message><source>“{name}” loses {what}.</source><translation>«{name}» pierde {what}.</translation></message>
<message><source>its value for {name}</source><translation>su valor de {name}</translation></message>
<message><source>its range for {name}</source><translation>su rango de {name}</translation></message>
<message><source>the uncertainty of its fitted values, which need fitting again</source><translation>la incertidumbre de sus valores ajustados, que deben ajustarse de nuevo</translation></message>
<message><source>The series {name} needs one value for each year.</source><translation>La serie {name} necesita un valor por cada año.</translation></message>
<message><source>In the fit to your data: {doubt}</source><translation>En el ajuste a sus datos: {doubt}</translation></message>
<message><source>Healthy years lost a year</source><translation>Años de vida sana perdidos al año</translation></message>
<message><source>Choose years from {first} to {last}.</source><translation>Elija años entre {first} y {last}.</translation></message>
<message><source>The population must be above 0 and at most a trillion.</source><translation>La población debe ser mayor que 0 y como máximo un billón.</translation></message>
<message><source>The first year must be between 0 and 9999.</source><translation>El primer año debe estar entre 0 y 9999.</translation></message>
<message><source>Choose at most {count} years.</source><translation>Elija como máximo {count} años.</translation></message>
<message><source>The number of draws must be 0, or from 50 to 100,000.</source><translation>El número de simulaciones debe ser 0, o de 50 a 100 000.</translation></message>
<message><source>The seed must be a whole number from 0 to 4 billion.</source><translation>La semilla debe ser un número entero de 0 a 4000 millones.</translation></message>
<message><source>A scenario's name must have 1 to 80 characters.</source><translation>El nombre de un escenario debe tener de 1 a 80 caracteres.</translation></message>
<message><source>There is already a scenario named {name}.</source><translation>Ya hay un escenario llamado {name}.</translation></message>
<message><source>The country planner works in whole years from 1990 to 2100.</source><translation>El planificador de país trabaja con años enteros de 1990 a 2100.</translation></message>
<message><source>The country planner makes at most 5,000 draws.</source><translation>El planificador de país hace como máximo 5000 simulaciones.</translation></message>
<message><source>Every fitted value needs the same number of draws.</source><translation>Todos los valores ajustados necesitan el mismo número de simulaciones.</translation></message>
<message><source>This is not a hepgui project file.</source><translation>No es un archivo de proyecto de hepgui.</translation></message>
<message><source>The file is cut short or damaged at line {line}.</source><translation>El archivo está truncado o dañado en la línea {line}.</translation></message>
<message><source>It was saved by a newer version of hepgui (file format {found:g}; this version reads format {known}). Install the newer version to open it.</source><translation>Se guardó con una versión más reciente de hepgui (formato de archivo {found:g}; esta versión lee el formato {known}). Instale la versión más reciente para abrirlo.</translation></message>
<message><source>A project can hold at most {count} scenarios.</source><translation>Un proyecto puede contener como máximo {count} escenarios.</translation></message>
<message><source>The first scenario, the baseline, must name its model.</source><translation>El primer escenario, la referencia, debe indicar su modelo.</translation></message>
<message><source>A colour is written as #2b83ba.</source><translation>Un color se escribe como #2b83ba.</translation></message>
<message><source>Assumed for illustration</source><translation>Supuesto con fines ilustrativos</translation></message>
<message><source>Published</source><translation>Publicado</translation></message>
<message><source>Recovered from the paper</source><translation>Deducido del artículo</translation></message>
<message><source>Entered</source><translation>Ingresado</translation></message>
<message><source>Time (years)</source><translation>Tiempo (años)</translation></message>
<message><source>year {number}</source><translation>el año {number}</translation></message>
<message><source>An intervention must end after it starts.</source><translation>Una intervención debe terminar después de empezar.</translation></message>
<message><source>{name} ({what}: {level}) from {start}</source><translation>{name} ({what}: {level}) desde {start}</translation></message>
<message><source>{name} set to {level} from {start}</source><translation>{name} en {level} desde {start}</translation></message>
<message><source> until {end}</source><translation> hasta {end}</translation></message>
<message><source>, scaled up over a year</source><translation>, con ampliación durante un año</translation></message>
<message><source>, scaled up over {years} years</source><translation>, con ampliación durante {years} años</translation></message>
<message><source>The share of infants who get three doses of vaccine.</source><translation>La proporción de lactantes que reciben tres dosis de vacuna.</translation></message>
<message><source>The share of newborns vaccinated within 24 hours.</source><translation>La proporción de recién nacidos vacunados en las primeras 24 horas.</translation></message>
<message><source>The share of pregnant women tested for hepatitis B.</source><translation>La proporción de embarazadas a las que se hace la prueba de hepatitis B.</translation></message>
<message><source>The share of tested mothers with a high viral load who get antivirals.</source><translation>La proporción de madres con prueba y carga viral alta que reciben antivirales.</translation></message>
<message><source>The share of people with chronic infection who know it. Lowering it stops testing; nobody loses a diagnosis.</source><translation>La proporción de personas con infección crónica que lo saben. Al reducirla se detienen las pruebas; nadie pierde su diagnóstico.</translation></message>
<message><source>The share of diagnosed people with active hepatitis or cirrhosis who are on treatment.</source><translation>La proporción de diagnosticados con hepatitis activa o cirrosis que están en tratamiento.</translation></message>
<message><source>Unsafe care prevented</source><translation>Atención insegura evitada</translation></message>
<message><source>The share of today's unsafe injections and transfusions that are made safe. Today's practice counts as 0.</source><translation>La proporción de las inyecciones y transfusiones hoy inseguras que pasan a ser seguras. La práctica actual cuenta como 0.</translation></message>
<message><source>Catch-up: young children</source><translation>Rescate: niños pequeños</translation></message>
<message><source>Everyone in the age band is brought up to this share vaccinated, counting infant doses. Nobody is tested first.</source><translation>La vacunación de toda la franja de edad se eleva hasta esta proporción, contando las dosis del lactante. No se hacen pruebas antes.</translation></message>
<message><source>Catch-up: school age</source><translation>Rescate: escolares</translation></message>
<message><source>Catch-up: adults</source><translation>Rescate: adultos</translation></message>
<message><source>Young children: from age</source><translation>Niños pequeños: edad mín.</translation></message>
<message><source>The youngest age in this catch-up band, in whole years.</source><translation>La edad menor de esta franja de rescate, en años enteros.</translation></message>
<message><source>Young children: to age</source><translation>Niños pequeños: edad máx.</translation></message>
<message><source>The oldest age in this catch-up band, included, in whole years.</source><translation>La edad mayor de esta franja de rescate, incluida, en años enteros.</translation></message>
<message><source>School age: from age</source><translation>Escolares: edad mín.</translation></message>
<message><source>School age: to age</source><translation>Escolares: edad máx.</translation></message>
<message><source>Adults: from age</source><translation>Adultos: edad mín.</translation></message>
<message><source>Adults: to age</source><translation>Adultos: edad máx.</translation></message>
<message><source>Past vaccination kept</source><translation>Vacunación pasada incluida</translation></message>
<message><source>Scales all vaccination before the first year. 0 shows a past without the vaccine. Calibration ignores it.</source><translation>Multiplica toda la vacunación anterior al primer año. Con 0 se ve un pasado sin vacuna. La calibración lo ignora.</translation></message>
<message><source>Cost of a birth dose</source><translation>Costo de la dosis al nacer</translation></message>
<message><source>US$</source><translation>US$</translation></message>
<message><source>For each newborn vaccinated.</source><translation>Por cada recién nacido vacunado.</translation></message>
<message><source>Figure taken from the Burnet Institute's model (phillipluong/hbv-globalinvcase; Seaman 2023), for the WHO region; no price year is given and US$ is inferred. Replace it with a local cost.</source><translation>Cifra tomada del modelo del Instituto Burnet (phillipluong/hbv-globalinvcase; Seaman 2023), para la región de la OMS; no se indica el año de los precios y se infiere que son US$. Reemplácela por un costo local.</translation></message>
<message><source>Cost of three doses</source><translation>Costo de tres dosis</translation></message>
<message><source>For each infant vaccinated.</source><translation>Por cada lactante vacunado.</translation></message>
<message><source>Cost of a catch-up course</source><translation>Costo del rescate</translation></message>
<message><source>For each person vaccinated.</source><translation>Por cada persona vacunada.</translation></message>
<message><source>Taken to equal the cost of three infant doses.</source><translation>Se supone igual al costo de las tres dosis del lactante.</translation></message>
<message><source>Cost of mother's course</source><translation>Costo de profilaxis materna</translation></message>
<message><source>Antivirals for one pregnancy.</source><translation>Antivirales para un embarazo.</translation></message>
<message><source>Cost of a test</source><translation>Costo de una prueba</translation></message>
<message><source>For each person tested, in pregnancy or in screening.</source><translation>Por cada persona examinada, en el embarazo o en el tamizaje.</translation></message>
<message><source>Cost of tenofovir</source><translation>Costo del tenofovir</translation></message>
<message><source>For each person on treatment.</source><translation>Por cada persona en tratamiento.</translation></message>
<message><source>Care when diagnosed</source><translation>Atención a diagnosticados</translation></message>
<message><source>Monitoring of a diagnosed person who is not on treatment.</source><translation>Seguimiento de una persona diagnosticada que no está en tratamiento.</translation></message>
<message><source>Care when treated</source><translation>Atención a tratados</translation></message>
<message><source>Monitoring of a person on treatment, without the drug.</source><translation>Seguimiento de una persona en tratamiento, sin el medicamento.</translation></message>
<message><source>Cost of hospital care</source><translation>Costo hospitalario</translation></message>
<message><source>Assumed to apply each year to everyone with decompensated cirrhosis or liver cancer.</source><translation>Se supone que se aplica cada año a toda persona con cirrosis descompensada o cáncer de hígado.</translation></message>
<message><source>Cost of safer care</source><translation>Costo de atención segura</translation></message>
<message><source>For each inhabitant, when all unsafe injections and transfusions are made safe. A placeholder: replace it.</source><translation>Por habitante, cuando todas las inyecciones y transfusiones inseguras pasan a ser seguras. Valor provisional: reemplácelo.</translation></message>
<message><source>Discount rate</source><translation>Tasa de descuento</translation></message>
<message><source>How much less a cost or a healthy year counts for each year that it lies ahead.</source><translation>Cuánto menos vale un costo o un año de vida sana por cada año que falta para que ocurra.</translation></message>
<message><source>Efficacy of three doses</source><translation>Eficacia de tres dosis</translation></message>
<message><source>The share fully protected, for life. It does not prevent infection at birth.</source><translation>La proporción con protección total, de por vida. No evita la infección al nacer.</translation></message>
<message><source>Figure taken from Imperial College's model (mrc-ide/icl-hbv; de Villiers 2021).</source><translation>Cifra tomada del modelo del Imperial College (mrc-ide/icl-hbv; de Villiers 2021).</translation></message>
<message><source>Birth dose: HBeAg+ mother</source><translation>Dosis al nacer: madre HBeAg+</translation></message>
<message><source>The share of infections at birth that a timely dose prevents when the mother is HBeAg-positive.</source><translation>La proporción de infecciones al nacer que evita una dosis oportuna cuando la madre es HBeAg positiva.</translation></message>
<message><source>Birth dose: HBeAg− mother</source><translation>Dosis al nacer: madre HBeAg−</translation></message>
<message><source>The share of infections at birth that a timely dose prevents when the mother is HBeAg-negative.</source><translation>La proporción de infecciones al nacer que evita una dosis oportuna cuando la madre es HBeAg negativa.</translation></message>
<message><source>Risk left by antivirals</source><translation>Riesgo con antivirales</translation></message>
<message><source>The share of the risk at birth that remains with antivirals alone.</source><translation>La proporción del riesgo al nacer que queda solo con antivirales.</translation></message>
<message><source>Risk left by both</source><translation>Riesgo con ambos</translation></message>
<message><source>The share of the risk at birth that remains with antivirals and a birth dose.</source><translation>La proporción del riesgo al nacer que queda con antivirales y dosis al nacer.</translation></message>
<message><source>High viral load: HBeAg+</source><translation>Carga viral alta: HBeAg+</translation></message>
<message><source>The share of HBeAg-positive mothers who are eligible for antivirals.</source><translation>La proporción de madres HBeAg positivas que son elegibles para antivirales.</translation></message>
<message><source>High viral load: HBeAg−</source><translation>Carga viral alta: HBeAg−</translation></message>
<message><source>The share of HBeAg-negative mothers who are eligible for antivirals.</source><translation>La proporción de madres HBeAg negativas que son elegibles para antivirales.</translation></message>
<message><source>Birth risk: HBeAg+ mother</source><translation>Riesgo al nacer: madre HBeAg+</translation></message>
<message><source>The chance that an HBeAg-positive mother infects her unprotected newborn.</source><translation>La probabilidad de que una madre HBeAg positiva infecte a su recién nacido no protegido.</translation></message>
<message><source>Imperial College's model gives 0.70 to 0.90 for Asia (mrc-ide/icl-hbv); a middle value is taken for every region but Africa.</source><translation>El modelo del Imperial College da de 0,70 a 0,90 para Asia (mrc-ide/icl-hbv); se toma un valor intermedio para todas las regiones salvo África.</translation></message>
<message><source>Keane 2016, as used in Imperial College's model (mrc-ide/icl-hbv).</source><translation>Keane 2016, según se usa en el modelo del Imperial College (mrc-ide/icl-hbv).</translation></message>
<message><source>Chronic if caught at birth</source><translation>Cronicidad al nacer</translation></message>
<message><source>The share of infections at birth that become chronic.</source><translation>La proporción de infecciones al nacer que se vuelven crónicas.</translation></message>
<message><source>Edmunds 1993, as used in Imperial College's model (mrc-ide/icl-hbv).</source><translation>Edmunds 1993, según se usa en el modelo del Imperial College (mrc-ide/icl-hbv).</translation></message>
<message><source>Chronic by age: scale</source><translation>Cronicidad por edad: escala</translation></message>
<message><source>number</source><translation>número</translation></message>
<message><source>An infection at age a becomes chronic with chance exp(−scale × a^power).</source><translation>Una infección a la edad a se vuelve crónica con probabilidad exp(−escala × a^potencia).</translation></message>
<message><source>Chronic by age: power</source><translation>Cronicidad por edad: potencia</translation></message>
<message><source>Length of acute infection</source><translation>Duración de la fase aguda</translation></message>
<message><source>The mean time until an infection clears or becomes chronic.</source><translation>El tiempo medio hasta que una infección se resuelve o se vuelve crónica.</translation></message>
<message><source>Acute infections fatal</source><translation>Letalidad aguda</translation></message>
<message><source>The share of acute infections after birth that end in death.</source><translation>La proporción de infecciones agudas posteriores al nacimiento que terminan en muerte.</translation></message>
<message><source>HBeAg+ infectiousness</source><translation>Infectividad HBeAg+</translation></message>
<message><source>How many times as infectious HBeAg-positive people are as other carriers. Acute cases are assumed to be the same.</source><translation>Cuántas veces más infecciosas son las personas HBeAg positivas que los demás portadores. Se supone lo mismo para los casos agudos.</translation></message>
<message><source>Spread at ages 1 to 14</source><translation>Contagio de 1 a 14 años</translation></message>
<message><source>The rate of infection among children if all were HBeAg-negative carriers.</source><translation>La tasa de infección entre niños si todos fueran portadores HBeAg negativos.</translation></message>
<message><source>Spread by unsafe care</source><translation>Contagio por atención insegura</translation></message>
<message><source>The share of spread from age five that comes from unsafe injections and blood. A placeholder: replace it.</source><translation>La proporción del contagio desde los cinco años que se debe a inyecciones y sangre inseguras. Valor provisional: reemplácelo.</translation></message>
<message><source>Tolerant to reactive</source><translation>Tolerante a reactiva</translation></message>
<message><source>The adult rate at which immune-tolerant infection becomes immune-reactive.</source><translation>La tasa en adultos a la que la infección inmunotolerante pasa a inmunorreactiva.</translation></message>
<message><source>Reactive to inactive</source><translation>Reactiva a inactiva</translation></message>
<message><source>The adult rate at which HBeAg is lost and infection becomes inactive.</source><translation>La tasa en adultos a la que se pierde el HBeAg y la infección se vuelve inactiva.</translation></message>
<message><source>Extra speed in infancy</source><translation>Rapidez extra en la infancia</translation></message>
<message><source>The two rates above are multiplied by 1 + this × exp(−slowing × age).</source><translation>Las dos tasas anteriores se multiplican por 1 + este valor × exp(−freno × edad).</translation></message>
<message><source>Reactive to hepatitis</source><translation>Reactiva a hepatitis</translation></message>
<message><source>The rate, from age 20, of moving straight to HBeAg-negative hepatitis.</source><translation>La tasa, desde los 20 años, de paso directo a hepatitis HBeAg negativa.</translation></message>
<message><source>Inactive to hepatitis</source><translation>Inactiva a hepatitis</translation></message>
<message><source>The rate at which inactive carriers develop HBeAg-negative hepatitis.</source><translation>La tasa a la que los portadores inactivos desarrollan hepatitis HBeAg negativa.</translation></message>
<message><source>Carriers who clear</source><translation>Resolución en portadores</translation></message>
<message><source>The rate at which inactive carriers clear the virus.</source><translation>La tasa a la que los portadores inactivos eliminan el virus.</translation></message>
<message><source>Cirrhosis when reactive</source><translation>Cirrosis en fase reactiva</translation></message>
<message><source>The rate of cirrhosis in the immune-reactive stage, before the age and sex factors.</source><translation>La tasa de cirrosis en la fase inmunorreactiva, antes de los factores de edad y sexo.</translation></message>
<message><source>Cirrhosis with hepatitis</source><translation>Cirrosis con hepatitis</translation></message>
<message><source>The rate of cirrhosis in HBeAg-negative hepatitis, before the age and sex factors.</source><translation>La tasa de cirrosis en la hepatitis HBeAg negativa, antes de los factores de edad y sexo.</translation></message>
<message><source>Cirrhosis: rise with age</source><translation>Cirrosis: alza con la edad</translation></message>
<message><source>The age factor for cirrhosis is (this × years past 25) squared.</source><translation>El factor de edad de la cirrosis es (este valor × años por encima de 25) al cuadrado.</translation></message>
<message><source>Median of the values fitted to 110 countries in Imperial College's model (mrc-ide/icl-hbv).</source><translation>Mediana de los valores ajustados a 110 países en el modelo del Imperial College (mrc-ide/icl-hbv).</translation></message>
<message><source>Cirrhosis in men</source><translation>Cirrosis en hombres</translation></message>
<message><source>How many times as fast men develop cirrhosis as women.</source><translation>Cuántas veces más rápido desarrollan cirrosis los hombres que las mujeres.</translation></message>
<message><source>Cancer: rise with age</source><translation>Cáncer: alza con la edad</translation></message>
<message><source>The base rate of liver cancer is (this × years past 10) squared.</source><translation>La tasa base de cáncer de hígado es (este valor × años por encima de 10) al cuadrado.</translation></message>
<message><source>Cancer in men</source><translation>Cáncer en hombres</translation></message>
<message><source>How many times as fast men develop liver cancer as women.</source><translation>Cuántas veces más rápido desarrollan cáncer de hígado los hombres que las mujeres.</translation></message>
<message><source>Cancer: active hepatitis</source><translation>Cáncer: hepatitis activa</translation></message>
<message><source>Multiplies the base rate in the immune-reactive stage and in HBeAg-negative hepatitis.</source><translation>Multiplica la tasa base en la fase inmunorreactiva y en la hepatitis HBeAg negativa.</translation></message>
<message><source>Cancer: inactive carriers</source><translation>Cáncer: portadores inactivos</translation></message>
<message><source>Multiplies the base rate in inactive carriers.</source><translation>Multiplica la tasa base en los portadores inactivos.</translation></message>
<message><source>Cancer: with cirrhosis</source><translation>Cáncer: con cirrosis</translation></message>
<message><source>Multiplies the base rate in compensated cirrhosis.</source><translation>Multiplica la tasa base en la cirrosis compensada.</translation></message>
<message><source>Cirrhosis decompensates</source><translation>Descompensación</translation></message>
<message><source>The rate at which compensated cirrhosis becomes liver failure.</source><translation>La tasa a la que la cirrosis compensada pasa a insuficiencia hepática.</translation></message>
<message><source>Cancer when decompensated</source><translation>Cáncer: descompensada</translation></message>
<message><source>The rate of liver cancer in decompensated cirrhosis.</source><translation>La tasa de cáncer de hígado en la cirrosis descompensada.</translation></message>
<message><source>Death: early cirrhosis</source><translation>Muerte: cirrosis compensada</translation></message>
<message><source>The death rate from compensated cirrhosis.</source><translation>La tasa de mortalidad por cirrosis compensada.</translation></message>
<message><source>Death: decompensated</source><translation>Muerte: descompensada</translation></message>
<message><source>The death rate from decompensated cirrhosis.</source><translation>La tasa de mortalidad por cirrosis descompensada.</translation></message>
<message><source>Death: liver cancer</source><translation>Muerte: cáncer de hígado</translation></message>
<message><source>The death rate from liver cancer.</source><translation>La tasa de mortalidad por cáncer de hígado.</translation></message>
<message><source>Treated: cirrhosis</source><translation>Tratados: cirrosis</translation></message>
<message><source>The share of the rate of cirrhosis that remains on treatment.</source><translation>La proporción de la tasa de cirrosis que queda con tratamiento.</translation></message>
<message><source>Figure taken from the Burnet Institute's model (phillipluong/hbv-globalinvcase; Seaman 2023).</source><translation>Cifra tomada del modelo del Instituto Burnet (phillipluong/hbv-globalinvcase; Seaman 2023).</translation></message>
<message><source>Treated: cancer</source><translation>Tratados: cáncer</translation></message>
<message><source>The share of the rate of liver cancer without cirrhosis that remains on treatment.</source><translation>La proporción de la tasa de cáncer de hígado sin cirrosis que queda con tratamiento.</translation></message>
<message><source>Treated: cancer, cirrhosis</source><translation>Tratados: cáncer, cirrosis</translation></message>
<message><source>The share of the rate of liver cancer in compensated cirrhosis that remains on treatment.</source><translation>La proporción de la tasa de cáncer de hígado en la cirrosis compensada que queda con tratamiento.</translation></message>
<message><source>Treated: cancer, failure</source><translation>Tratados: cáncer, descomp.</translation></message>
<message><source>The share of the rate of liver cancer in decompensated cirrhosis that remains on treatment.</source><translation>La proporción de la tasa de cáncer de hígado en la cirrosis descompensada que queda con tratamiento.</translation></message>
<message><source>Treated: liver failure</source><translation>Tratados: descompensación</translation></message>
<message><source>The share of the rate of decompensation that remains on treatment.</source><translation>La proporción de la tasa de descompensación que queda con tratamiento.</translation></message>
<message><source>Treated: death, failure</source><translation>Tratados: muerte, descomp.</translation></message>
<message><source>The share of the rate of death from decompensated cirrhosis that remains on treatment.</source><translation>La proporción de la tasa de mortalidad por cirrosis descompensada que queda con tratamiento.</translation></message>
<message><source>Treated: infectiousness</source><translation>Tratados: infectividad</translation></message>
<message><source>The share of a person's infectiousness that remains on treatment. It does not apply at birth.</source><translation>La proporción de la infectividad de una persona que queda con tratamiento. No se aplica al nacer.</translation></message>
<message><source>Disability: decompensated</source><translation>Discapacidad: descompensada</translation></message>
<message><source>The share of a healthy year lost in a year with decompensated cirrhosis.</source><translation>La proporción de un año de vida sana que se pierde en un año con cirrosis descompensada.</translation></message>
<message><source>Figure taken from the Burnet Institute's model (phillipluong/hbv-globalinvcase; Seaman 2023), with its range.</source><translation>Cifra tomada del modelo del Instituto Burnet (phillipluong/hbv-globalinvcase; Seaman 2023), con su rango.</translation></message>
<message><source>Disability: liver cancer</source><translation>Discapacidad: cáncer</translation></message>
<message><source>The share of a healthy year lost in a year with liver cancer.</source><translation>La proporción de un año de vida sana que se pierde en un año con cáncer de hígado.</translation></message>
<message><source>Spread at ages 1 to 4</source><translation>Contagio de 1 a 4 años</translation></message>
<message><source>The rate of infection among young children if all were HBeAg-negative carriers. Calibrated, unless you change it.</source><translation>La tasa de infección entre niños pequeños si todos fueran portadores HBeAg negativos. Se calibra, salvo que usted cambie el valor.</translation></message>
<message><source>Spread from age 5</source><translation>Contagio desde los 5 años</translation></message>
<message><source>The rate of infection from age five if all were HBeAg-negative carriers. Calibrated, unless you change it.</source><translation>La tasa de infección desde los cinco años si todos fueran portadores HBeAg negativos. Se calibra, salvo que usted cambie el valor.</translation></message>
<message><source>Slowing of HBeAg loss</source><translation>Freno de la pérdida de HBeAg</translation></message>
<message><source>How fast the early loss of HBeAg slows with age. Higher values leave more mothers HBeAg-positive. Calibrated, unless you change it.</source><translation>Con qué rapidez se frena con la edad la pérdida temprana del HBeAg. Con valores más altos quedan más madres HBeAg positivas. Se calibra, salvo que usted cambie el valor.</translation></message>
<message><source>Birth risk: HBeAg− mother</source><translation>Riesgo al nacer: madre HBeAg−</translation></message>
<message><source>The chance that an HBeAg-negative mother infects her unprotected newborn. Calibrated, unless you change it.</source><translation>La probabilidad de que una madre HBeAg negativa infecte a su recién nacido no protegido. Se calibra, salvo que usted cambie el valor.</translation></message>
<message><source>Imperial College's model gives 0.05 to 0.30 for Asia (mrc-ide/icl-hbv); a middle value is taken for every region but Africa.</source><translation>El modelo del Imperial College da de 0,05 a 0,30 para Asia (mrc-ide/icl-hbv); se toma un valor intermedio para todas las regiones salvo África.</translation></message>
<message><source>Doses that do not count</source><translation>Dosis que no cuentan</translation></message>
<message><source>The share of reported doses that give no protection, because coverage is overstated, doses are late or vaccine is spoilt. It also applies to future doses. Calibrated, unless you change it.</source><translation>La proporción de dosis notificadas que no protegen, porque la cobertura está sobrestimada, las dosis llegan tarde o la vacuna está dañada. También se aplica a las dosis futuras. Se calibra, salvo que usted cambie el valor.</translation></message>
<message><source>Speed of liver disease</source><translation>Rapidez del daño hepático</translation></message>
<message><source>Multiplies the rates of cirrhosis and liver cancer that rise with age. Calibrated, unless you change it.</source><translation>Multiplica las tasas de cirrosis y cáncer de hígado que aumentan con la edad. Se calibra, salvo que usted cambie el valor.</translation></message>
<message><source>Prevalence in 1890</source><translation>Prevalencia en 1890</translation></message>
<message><source>Chronic infection when the model's run-in starts. Calibrated, unless you change it.</source><translation>La infección crónica al empezar el período de arranque del modelo. Se calibra, salvo que usted cambie el valor.</translation></message>
<message><source>Infants vaccinated</source><translation>Lactantes vacunados</translation></message>
<message><source>The share of infants who get three doses. It replaces the present share.</source><translation>La proporción de lactantes que reciben tres dosis. Reemplaza la proporción actual.</translation></message>
<message><source>Newborns vaccinated</source><translation>Recién nacidos vacunados</translation></message>
<message><source>The share of newborns vaccinated within 24 hours. It replaces the present share.</source><translation>La proporción de recién nacidos vacunados en las primeras 24 horas. Reemplaza la proporción actual.</translation></message>
<message><source>Antenatal testing with antivirals</source><translation>Pruebas prenatales con antivirales</translation></message>
<message><source>Tested, and given antivirals</source><translation>Con prueba y antivirales</translation></message>
<message><source>The share of pregnant women tested, and of the eligible among them who get antivirals. It replaces the present share.</source><translation>La proporción de embarazadas a las que se hace la prueba y, entre ellas, de las elegibles que reciben antivirales. Reemplaza la proporción actual.</translation></message>
<message><source>Catch-up vaccination: young children</source><translation>Vacunación de rescate: niños pequeños</translation></message>
<message><source>Age band vaccinated</source><translation>Franja de edad vacunada</translation></message>
<message><source>The share of the band that is vaccinated, counting infant doses. The band's ages are in the table of values. It replaces the present share.</source><translation>La proporción de la franja que está vacunada, contando las dosis del lactante. Las edades de la franja están en la tabla de valores. Reemplaza la proporción actual.</translation></message>
<message><source>Catch-up vaccination: school age</source><translation>Vacunación de rescate: escolares</translation></message>
<message><source>Catch-up vaccination: adults</source><translation>Vacunación de rescate: adultos</translation></message>
<message><source>The share of people with chronic infection who are diagnosed. It saves lives only with treatment. It replaces the present share.</source><translation>La proporción de personas con infección crónica que están diagnosticadas. Solo salva vidas si hay tratamiento. Reemplaza la proporción actual.</translation></message>
<message><source>The share of diagnosed, eligible people who are on treatment. It replaces the present share.</source><translation>La proporción de personas diagnosticadas y elegibles que están en tratamiento. Reemplaza la proporción actual.</translation></message>
<message><source>The share of today's unsafe injections and transfusions made safe. It replaces the present share.</source><translation>La proporción de las inyecciones y transfusiones hoy inseguras que pasan a ser seguras. Reemplaza la proporción actual.</translation></message>
<message><source>Vaccination and treatment</source><translation>Vacunación y tratamiento</translation></message>
<message><source>Five groups with waning immunity and two controls: vaccinating susceptible people and treating carriers.</source><translation>Cinco grupos con inmunidad que se pierde y dos controles: vacunar a los susceptibles y tratar a los portadores.</translation></message>
<message><source>Everyone mixes evenly. There are no ages, sexes or regions.</source><translation>Todos se mezclan de modo uniforme. No hay edades, sexos ni regiones.</translation></message>
<message><source>Births equal deaths, and nobody dies of hepatitis B, so the groups are shares of a constant population.</source><translation>Los nacimientos igualan a las muertes y nadie muere de hepatitis B, así que los grupos son proporciones de una población constante.</translation></message>
<message><source>Vaccination, treatment and recovery give the same immunity, which wanes.</source><translation>La vacunación, el tratamiento y la recuperación dan la misma inmunidad, que se pierde con el tiempo.</translation></message>
<message><source>Infected births count as a transition, not as a new infection, in R0.</source><translation>En R0, los nacimientos con infección cuentan como transición, no como nueva infección.</translation></message>
<message><source>The paper gives no values; all those here are illustrative.</source><translation>El artículo no da valores; todos los de aquí son ilustrativos.</translation></message>
<message><source>People who can catch hepatitis B.</source><translation>Personas que pueden contraer la hepatitis B.</translation></message>
<message><source>Exposed</source><translation>Expuestos</translation></message>
<message><source>Infected, but not yet able to infect others.</source><translation>Infectados que aún no pueden infectar a otros.</translation></message>
<message><source>Acute</source><translation>Agudos</translation></message>
<message><source>In the first, short and most infectious stage.</source><translation>En la primera fase, breve y la más infecciosa.</translation></message>
<message><source>Carriers</source><translation>Portadores</translation></message>
<message><source>Infected for the long term.</source><translation>Con infección de larga duración.</translation></message>
<message><source>Immune</source><translation>Inmunes</translation></message>
<message><source>Protected by past infection, treatment or the vaccine.</source><translation>Protegidos por una infección pasada, el tratamiento o la vacuna.</translation></message>
<message><source>Birth and death rate</source><translation>Natalidad y mortalidad</translation></message>
<message><source>Births equal deaths: one divided by life expectancy.</source><translation>Los nacimientos igualan a las muertes: uno dividido por la esperanza de vida.</translation></message>
<message><source>How many people an acute case would infect in a year if all were susceptible.</source><translation>Cuántas personas infectaría un caso agudo en un año si todas fueran susceptibles.</translation></message>
<message><source>Carrier infectiousness</source><translation>Infectividad de portadores</translation></message>
<message><source>times acute</source><translation>× agudo</translation></message>
<message><source>How infectious a carrier is, compared with an acute case.</source><translation>Cuán infeccioso es un portador frente a un caso agudo.</translation></message>
<message><source>Exposed to acute</source><translation>Expuestos a agudos</translation></message>
<message><source>How fast exposed people become infectious. 6 means after two months on average.</source><translation>Con qué rapidez los expuestos se vuelven infecciosos. 6 significa a los dos meses en promedio.</translation></message>
<message><source>End of acute stage</source><translation>Fin de la fase aguda</translation></message>
<message><source>How fast acute cases recover or become carriers.</source><translation>Con qué rapidez los casos agudos se recuperan o pasan a ser portadores.</translation></message>
<message><source>Carrier recovery</source><translation>Recuperación de portadores</translation></message>
<message><source>How fast carriers clear the virus untreated.</source><translation>Con qué rapidez los portadores eliminan el virus sin tratamiento.</translation></message>
<message><source>Loss of immunity</source><translation>Pérdida de inmunidad</translation></message>
<message><source>How fast immune people become susceptible again.</source><translation>Con qué rapidez los inmunes vuelven a ser susceptibles.</translation></message>
<message><source>Infection at birth</source><translation>Infección al nacer</translation></message>
<message><source>The share of carriers' children who are infected at birth.</source><translation>La proporción de hijos de portadores que se infectan al nacer.</translation></message>
<message><source>Immunity at birth</source><translation>Inmunidad al nacer</translation></message>
<message><source>The share of immune people's children who are born immune.</source><translation>La proporción de hijos de personas inmunes que nacen inmunes.</translation></message>
<message><source>Share becoming carriers</source><translation>Proporción a portadores</translation></message>
<message><source>The share of acute cases who become carriers.</source><translation>La proporción de casos agudos que pasan a ser portadores.</translation></message>
<message><source>Vaccination rate</source><translation>Tasa de vacunación</translation></message>
<message><source>How fast susceptible people are vaccinated.</source><translation>Con qué rapidez se vacuna a los susceptibles.</translation></message>
<message><source>Treatment rate</source><translation>Tasa de tratamiento</translation></message>
<message><source>How fast carriers are treated and become immune.</source><translation>Con qué rapidez los portadores son tratados y se vuelven inmunes.</translation></message>
<message><source>Unprotected births</source><translation>Nacidos sin protección</translation></message>
<message><source>Infected births</source><translation>Nacidos infectados</translation></message>
<message><source>Immune births</source><translation>Nacidos inmunes</translation></message>
<message><source>Infections</source><translation>Infecciones</translation></message>
<message><source>Chronic infections</source><translation>Infecciones crónicas</translation></message>
<message><source>People living with a long-term infection.</source><translation>Personas que viven con una infección de larga duración.</translation></message>
<message><source>Infections caught through contact or at birth, acute and chronic alike.</source><translation>Infecciones contraídas por contacto o al nacer, tanto agudas como crónicas.</translation></message>
<message><source>Default values (assumed)</source><translation>Predeterminados (supuestos)</translation></message>
<message><source>The paper gives no values. With these, infection rises from 1.4% toward 10%.</source><translation>El artículo no da valores. Con estos, la infección sube del 1,4% hacia el 10%.</translation></message>
<message><source>Illustration: hepatitis B persists</source><translation>Ejemplo: la hepatitis B persiste</translation></message>
<message><source>Assumed values, not a real country: about 5% are infected, and a few are vaccinated each year.</source><translation>Valores supuestos, no un país real: cerca del 5% está infectado y cada año se vacuna a unos pocos.</translation></message>
<message><source>Extra vaccination rate</source><translation>Tasa extra de vacunación</translation></message>
<message><source>Added to the present rate. 0.05 reaches about 5% of susceptible people each year.</source><translation>Se suma a la tasa actual. Con 0,05 se llega cada año a cerca del 5% de los susceptibles.</translation></message>
<message><source>Extra treatment rate</source><translation>Tasa extra de tratamiento</translation></message>
<message><source>0.05 treats about 5% of chronic infections each year. The model counts treated people as recovered, which overstates what today's drugs do.</source><translation>Con 0,05 se trata cada año cerca del 5% de las infecciones crónicas. El modelo cuenta a los tratados como recuperados, lo que exagera el efecto de los medicamentos actuales.</translation></message>
<message><source>Safer contacts</source><translation>Contactos más seguros</translation></message>
<message><source>Cut in transmission</source><translation>Reducción de la transmisión</translation></message>
<message><source>The share of transmission through contact that is prevented, as by safe injections, screened blood and condoms.</source><translation>La proporción de la transmisión por contacto que se evita, por ejemplo con inyecciones seguras, tamizaje de la sangre y preservativos.</translation></message>
<message><source>Matrix A₂ (section 2.2)</source><translation>Matriz A₂ (sección 2.2)</translation></message>
<message><source>The paper prints −u₂ where its equations give +u₂.</source><translation>En el artículo figura −u₂ donde sus ecuaciones dan +u₂.</translation></message>
<message><source>Theorem 3.3</source><translation>Teorema 3.3</translation></message>
<message><source>Its sufficient condition needs λ₁ &lt; ν, a latent period longer than a lifetime, so it is silent for any realistic values. It is evaluated under global stability.</source><translation>Su condición suficiente requiere λ₁ &lt; ν, un período de latencia más largo que una vida, así que no dice nada con valores realistas. Se evalúa en la estabilidad global.</translation></message>
<message><source>Theorem 3.3 of the paper</source><translation>Teorema 3.3 del artículo</translation></message>
<message><source>It is evaluated at ε₀ = 1, the most favourable value of the paper's unknown persistence constant. It needs λ₁ &lt; ν, a latent period longer than a lifetime, so it is silent for any realistic values.</source><translation>Se evalúa en ε₀ = 1, el valor más favorable de la constante de persistencia desconocida del artículo. Requiere λ₁ &lt; ν, un período de latencia más largo que una vida, así que no dice nada con valores realistas.</translation></message>
<message><source>Fig. 1: flow diagram</source><translation>Fig. 1: diagrama de flujos</translation></message>
<message><source>Drawn from the equations.</source><translation>Trazado a partir de las ecuaciones.</translation></message>
<message><source>Migration</source><translation>Migración</translation></message>
<message><source>Adds a group of infected migrants, present at the start, who join the local epidemic.</source><translation>Añade un grupo de migrantes infectados, presentes al inicio, que se suman a la epidemia local.</translation></message>
<message><source>Vaccination and recovery give the same immunity, which wanes.</source><translation>La vacunación y la recuperación dan la misma inmunidad, que se pierde con el tiempo.</translation></message>
<message><source>No more migrants arrive after the start.</source><translation>No llegan más migrantes después del inicio.</translation></message>
<message><source>Protected by the vaccine or by past infection.</source><translation>Protegidos por la vacuna o por una infección pasada.</translation></message>
<message><source>Infected migrants</source><translation>Migrantes infectados</translation></message>
<message><source>Arrived with an infection, and not yet part of the local chain of transmission.</source><translation>Llegaron con la infección y aún no forman parte de la cadena local de transmisión.</translation></message>
<message><source>Newborns not vaccinated</source><translation>Recién nacidos sin vacunar</translation></message>
<message><source>The share of births without successful vaccination.</source><translation>La proporción de nacimientos sin vacunación eficaz.</translation></message>
<message><source>The paper gives only the range 0 to 1.</source><translation>El artículo solo da el rango de 0 a 1.</translation></message>
<message><source>How fast exposed people become infectious. As printed, it also sets how fast acute cases recover.</source><translation>Con qué rapidez los expuestos se vuelven infecciosos. Tal como está impreso, también fija con qué rapidez se recuperan los casos agudos.</translation></message>
<message><source>Acute to carrier</source><translation>Agudos a portadores</translation></message>
<message><source>Times the share becoming carriers, how fast acute cases become carriers.</source><translation>Multiplicado por la proporción a portadores, da la rapidez con que los casos agudos pasan a ser portadores.</translation></message>
<message><source>How fast carriers clear the virus.</source><translation>Con qué rapidez los portadores eliminan el virus.</translation></message>
<message><source>The paper gives only the range 0.03 to 0.06.</source><translation>El artículo solo da el rango de 0,03 a 0,06.</translation></message>
<message><source>How fast susceptible people are vaccinated after birth.</source><translation>Con qué rapidez se vacuna a los susceptibles después del nacimiento.</translation></message>
<message><source>Migrants to exposed</source><translation>Migrantes a expuestos</translation></message>
<message><source>How fast infected migrants join the exposed group.</source><translation>Con qué rapidez los migrantes infectados pasan al grupo de expuestos.</translation></message>
<message><source>Migrants to acute</source><translation>Migrantes a agudos</translation></message>
<message><source>How fast infected migrants join the acute group.</source><translation>Con qué rapidez los migrantes infectados pasan al grupo de agudos.</translation></message>
<message><source>The share of carriers' unvaccinated children who are infected at birth.</source><translation>La proporción de hijos no vacunados de portadores que se infectan al nacer.</translation></message>
<message><source>Vaccinated births</source><translation>Vacunados al nacer</translation></message>
<message><source>Published values</source><translation>Valores publicados</translation></message>
<message><source>The paper's values. It gives no start and only ranges for three values; those are assumed.</source><translation>Los valores del artículo. No da el inicio y, para tres valores, solo da rangos; estos son supuestos.</translation></message>
<message><source>Assumed values, not a real country: about 5% are infected, and half of newborns are vaccinated.</source><translation>Valores supuestos, no un país real: cerca del 5% está infectado y se vacuna a la mitad de los recién nacidos.</translation></message>
<message><source>Newborn vaccination</source><translation>Vacunación al nacer</translation></message>
<message><source>Newborns protected</source><translation>Recién nacidos protegidos</translation></message>
<message><source>The share of all newborns who are vaccinated successfully. It replaces the present share.</source><translation>La proporción de todos los recién nacidos que son vacunados con éxito. Reemplaza la proporción actual.</translation></message>
<message><source>R0 (eq. 7) at β = 40</source><translation>R0 (ec. 7) con β = 40</translation></message>
<message><source>The printed formula is not the threshold: it stays below 1 where infection persists.</source><translation>La fórmula impresa no es el umbral: se mantiene por debajo de 1 donde la infección persiste.</translation></message>
<message><source>The migrant group has no inflow, so it fades and cannot affect R0 or any equilibrium. To ask about screening arrivals, use the model “Continuing arrivals”.</source><translation>El grupo de migrantes no tiene entradas, así que se desvanece y no puede afectar a R0 ni a ningún equilibrio. Para estudiar el tamizaje de quienes llegan, use el modelo «Llegadas continuas».</translation></message>
<message><source>Recovery from acute infection</source><translation>Recuperación de la infección aguda</translation></message>
<message><source>The term (1 − q)γ₁A is probably meant to have γ₂. It is kept as printed.</source><translation>El término (1 − q)γ₁A probablemente debería llevar γ₂. Se conserva tal como está impreso.</translation></message>
<message><source>Local stability</source><translation>Estabilidad local</translation></message>
<message><source>The paper reads eigenvalues off a row-reduced Jacobian, and row operations change eigenvalues. hepgui uses the Jacobian itself.</source><translation>El artículo toma los valores propios de un jacobiano reducido por filas, y las operaciones con filas cambian los valores propios. hepgui usa el jacobiano mismo.</translation></message>
<message><source>Global stability</source><translation>Estabilidad global</translation></message>
<message><source>The printed derivative of the Lyapunov function does not hold as given. hepgui builds a linear Lyapunov function from the next-generation matrix instead.</source><translation>La derivada impresa de la función de Lyapunov no es válida tal como se da. En su lugar, hepgui construye una función de Lyapunov lineal a partir de la matriz de próxima generación.</translation></message>
<message><source>Fig. 2: μ₁ = 0.9, μ₂ = 0.9</source><translation>Fig. 2: μ₁ = 0,9; μ₂ = 0,9</translation></message>
<message><source>The paper gives no start, and only ranges for π, κ and δ₀; those values are assumed.</source><translation>El artículo no da el inicio, y solo da rangos para π, κ y δ₀; esos valores son supuestos.</translation></message>
<message><source>Fig. 3: μ₁ = 0.8, μ₂ = 0.9</source><translation>Fig. 3: μ₁ = 0,8; μ₂ = 0,9</translation></message>
<message><source>Fig. 4: μ₁ = 0.7, μ₂ = 0.8</source><translation>Fig. 4: μ₁ = 0,7; μ₂ = 0,8</translation></message>
<message><source>Fig. 5: μ₁ = 0.5, μ₂ = 0.6</source><translation>Fig. 5: μ₁ = 0,5; μ₂ = 0,6</translation></message>
<message><source>Fig. 6: μ₁ = 0.2, μ₂ = 0.3</source><translation>Fig. 6: μ₁ = 0,2; μ₂ = 0,3</translation></message>
<message><source>Fig. 7: μ₁ = 0.2, μ₂ = 0.4</source><translation>Fig. 7: μ₁ = 0,2; μ₂ = 0,4</translation></message>
<message><source>Fig. 8: μ₁ = 0.1, μ₂ = 0.2</source><translation>Fig. 8: μ₁ = 0,1; μ₂ = 0,2</translation></message>
<message><source>Continuing arrivals (hepgui's variant)</source><translation>Llegadas continuas (variante de hepgui)</translation></message>
<message><source>Our own variant of the migration model, not published: people keep arriving, some infected, and a share is screened.</source><translation>Nuestra variante, no publicada, del modelo de migración: siguen llegando personas, algunas infectadas, y una parte pasa por tamizaje.</translation></message>
<message><source>As many people leave as arrive, from every group alike.</source><translation>Se van tantas personas como llegan, de todos los grupos por igual.</translation></message>
<message><source>Uninfected arrivals are susceptible. Infected arrivals go on to an acute infection, as in the paper, although most real ones are chronic.</source><translation>Quienes llegan sin infección son susceptibles. Quienes llegan infectados pasan a una infección aguda, como en el artículo, aunque en la realidad la mayoría son casos crónicos.</translation></message>
<message><source>An infected arrival who is screened infects nobody and is counted as immune. This is the most that screening could achieve.</source><translation>Quien llega infectado y pasa por tamizaje no infecta a nadie y cuenta como inmune. Es lo máximo que podría lograr el tamizaje.</translation></message>
<message><source>Arrivals</source><translation>Llegadas</translation></message>
<message><source>Arrivals a year as a share of the population. As many people leave, so shares still add up to 1.</source><translation>Llegadas al año como proporción de la población. Se van otras tantas personas, así que las proporciones siguen sumando 1.</translation></message>
<message><source>Prevalence in arrivals</source><translation>Prevalencia al llegar</translation></message>
<message><source>The share of arrivals who are infected.</source><translation>La proporción de quienes llegan que está infectada.</translation></message>
<message><source>Arrivals screened</source><translation>Llegadas con tamizaje</translation></message>
<message><source>The share of arrivals who are tested and, if infected, cared for so that they infect nobody.</source><translation>La proporción de quienes llegan a la que se hace la prueba y, si hay infección, se atiende para que no infecte a nadie.</translation></message>
<message><source>Khan et al. (2013), Table 1</source><translation>Khan et al. (2013), tabla 1</translation></message>
<message><source>Uninfected arrivals</source><translation>Llegadas sin infección</translation></message>
<message><source>Unscreened infected arrivals</source><translation>Llegadas de infectados sin tamizaje</translation></message>
<message><source>Screened infected arrivals</source><translation>Llegadas de infectados con tamizaje</translation></message>
<message><source>Paper's values, with arrivals</source><translation>Valores del artículo, con llegadas</translation></message>
<message><source>The paper's values, with assumed arrivals: 1% of the population a year, 5% of them infected.</source><translation>Los valores del artículo, con llegadas supuestas: 1% de la población al año, con un 5% de infectados.</translation></message>
<message><source>Screening arrivals</source><translation>Tamizaje al llegar</translation></message>
<message><source>The share of arrivals who are tested and, if infected, cared for. It replaces the present share.</source><translation>La proporción de quienes llegan a la que se hace la prueba y, si hay infección, se atiende. Reemplaza la proporción actual.</translation></message>
<message><source>Acute, chronic and carrier stages</source><translation>Fases aguda, crónica y de portador</translation></message>
<message><source>Follows infection through latent, acute, chronic and carrier stages, with vaccination at birth and later, and deaths.</source><translation>Sigue la infección por las fases latente, aguda, crónica y de portador, con vacunación al nacer y posterior, y muertes.</translation></message>
<message><source>Births are constant, and the chance that an infection becomes chronic does not depend on age.</source><translation>Los nacimientos son constantes, y la probabilidad de que una infección se vuelva crónica no depende de la edad.</translation></message>
<message><source>Some children of carriers are infected at birth and become carriers at once.</source><translation>Algunos hijos de portadores se infectan al nacer y pasan de inmediato a ser portadores.</translation></message>
<message><source>Recovery gives lifelong immunity; protection from the vaccine wanes.</source><translation>La recuperación da inmunidad de por vida; la protección de la vacuna se pierde con el tiempo.</translation></message>
<message><source>The paper gives no unit of time; years are assumed.</source><translation>El artículo no da la unidad de tiempo; se suponen años.</translation></message>
<message><source>Latent</source><translation>Latentes</translation></message>
<message><source>Living with chronic hepatitis B.</source><translation>Viven con hepatitis B crónica.</translation></message>
<message><source>Infected for the long term, without symptoms.</source><translation>Con infección de larga duración, sin síntomas.</translation></message>
<message><source>Recovered</source><translation>Recuperados</translation></message>
<message><source>Immune after infection.</source><translation>Inmunes tras la infección.</translation></message>
<message><source>Vaccinated</source><translation>Vacunados</translation></message>
<message><source>Protected by the vaccine.</source><translation>Protegidos por la vacuna.</translation></message>
<message><source>Births</source><translation>Nacimientos</translation></message>
<message><source>Births a year, in the unit of the population. With the death rate it sets where the population settles.</source><translation>Nacimientos al año, en la unidad de la población. Junto con la tasa de mortalidad, fija dónde se estabiliza la población.</translation></message>
<message><source>How fast an acute case infects susceptible people, per unit of the population.</source><translation>Con qué rapidez un caso agudo infecta a los susceptibles, por unidad de población.</translation></message>
<message><source>Chronic infectiousness</source><translation>Infectividad de crónicos</translation></message>
<message><source>How infectious a chronic case is, compared with an acute one.</source><translation>Cuán infeccioso es un caso crónico frente a uno agudo.</translation></message>
<message><source>Latent to acute</source><translation>Latentes a agudos</translation></message>
<message><source>How fast latent infection becomes acute. 6 means after two months on average.</source><translation>Con qué rapidez la infección latente se vuelve aguda. 6 significa a los dos meses en promedio.</translation></message>
<message><source>Vaccine waning</source><translation>Pérdida de efecto vacunal</translation></message>
<message><source>How fast vaccinated people become susceptible again.</source><translation>Con qué rapidez los vacunados vuelven a ser susceptibles.</translation></message>
<message><source>Direct acute recovery</source><translation>Recuperación aguda directa</translation></message>
<message><source>How fast acute cases recover without a long-term infection.</source><translation>Con qué rapidez los casos agudos se recuperan sin una infección de larga duración.</translation></message>
<message><source>Share becoming chronic</source><translation>Proporción a crónicos</translation></message>
<message><source>Of acute cases that last, the share who become chronic; the others become carriers.</source><translation>De los casos agudos que perduran, la proporción que se vuelve crónica; los demás pasan a ser portadores.</translation></message>
<message><source>Acute to long-term</source><translation>Agudos a larga duración</translation></message>
<message><source>How fast acute cases become chronic cases or carriers.</source><translation>Con qué rapidez los casos agudos pasan a ser crónicos o portadores.</translation></message>
<message><source>Chronic recovery</source><translation>Recuperación de crónicos</translation></message>
<message><source>How fast chronic cases clear the virus.</source><translation>Con qué rapidez los casos crónicos eliminan el virus.</translation></message>
<message><source>Natural death rate</source><translation>Mortalidad natural</translation></message>
<message><source>Deaths from other causes: one divided by life expectancy.</source><translation>Muertes por otras causas: uno dividido por la esperanza de vida.</translation></message>
<message><source>Chronic death rate</source><translation>Mortalidad de crónicos</translation></message>
<message><source>Extra deaths among chronic cases, caused by hepatitis B.</source><translation>Muertes adicionales entre los casos crónicos, causadas por la hepatitis B.</translation></message>
<message><source>Carrier death rate</source><translation>Mortalidad de portadores</translation></message>
<message><source>Extra deaths among carriers, caused by hepatitis B.</source><translation>Muertes adicionales entre los portadores, causadas por la hepatitis B.</translation></message>
<message><source>Deaths caused by hepatitis B.</source><translation>Muertes causadas por la hepatitis B.</translation></message>
<message><source>The paper's illustration, not a place: the population falls from 320 toward 0.175.</source><translation>El ejemplo del artículo, no un lugar real: la población baja de 320 hacia 0,175.</translation></message>
<message><source>Assumed values, not a real country: about 6% are infected, and 30% of newborns are vaccinated.</source><translation>Valores supuestos, no un país real: cerca del 6% está infectado y se vacuna al 30% de los recién nacidos.</translation></message>
<message><source>Population bound</source><translation>Cota de la población</translation></message>
<message><source>The paper prints bξ/μ₀, which leaves out vaccinated births; the bound is b/μ₀.</source><translation>En el artículo figura bξ/μ₀, que omite a los vacunados al nacer; la cota es b/μ₀.</translation></message>
<message><source>Endemic L (eq. 3) at R0 = 2.5</source><translation>L endémico (ec. 3) con R0 = 2,5</translation></message>
<message><source>Endemic V (eq. 3) at R0 = 2.5</source><translation>V endémico (ec. 3) con R0 = 2,5</translation></message>
<message><source>The printed endemic L and V do not balance the equations.</source><translation>Los valores endémicos impresos de L y V no satisfacen las ecuaciones.</translation></message>
<message><source>Peak of the chronic group</source><translation>Pico del grupo de crónicos</translation></message>
<message><source>The text has it falling from its start at 60; it first rises.</source><translation>Según el texto, baja desde su valor inicial de 60; en realidad, primero sube.</translation></message>
<message><source>Global stability of the endemic state</source><translation>Estabilidad global del estado endémico</translation></message>
<message><source>The paper applies the Li-Muldowney criterion to three equations that are not a closed system. hepgui evaluates it on the full system, where it is evidence and not proof.</source><translation>El artículo aplica el criterio de Li-Muldowney a tres ecuaciones que no forman un sistema cerrado. hepgui lo evalúa en el sistema completo, donde es un indicio y no una demostración.</translation></message>
<message><source>Fig. 1: all groups over time</source><translation>Fig. 1: evolución de todos los grupos</translation></message>
<message><source>The paper's values and start, recomputed.</source><translation>Los valores y el inicio del artículo, recalculados.</translation></message>
<message><source>Fig. 2: varying newborns not vaccinated</source><translation>Fig. 2: variación de recién nacidos sin vacunar</translation></message>
<message><source>The text does not list the values it varies over; those shown are assumed.</source><translation>El texto no indica los valores que recorre; los mostrados son supuestos.</translation></message>
<message><source>Fig. 3: varying infection at birth</source><translation>Fig. 3: variación de la infección al nacer</translation></message>
<message><source>Fig. 4: varying transmission rate</source><translation>Fig. 4: variación de la tasa de transmisión</translation></message>
<message><source>Fig. 5: varying vaccination rate</source><translation>Fig. 5: variación de la tasa de vacunación</translation></message>
<message><source>Standard incidence</source><translation>Incidencia estándar</translation></message>
<message><source>Acute and carrier stages with vaccination and deaths; the risk of infection depends on the share infected.</source><translation>Fases aguda y de portador, con vacunación y muertes; el riesgo de infección depende de la proporción de infectados.</translation></message>
<message><source>The population size N is a constant, as the paper's analysis treats it; it is not the sum of the groups.</source><translation>El tamaño de la población N es una constante, como en el análisis del artículo; no es la suma de los grupos.</translation></message>
<message><source>Infected births grow with N times the number of carriers, so a real population size cannot be typed into N without lowering η to match.</source><translation>Los nacimientos con infección crecen con N por el número de portadores, así que no se puede poner en N un tamaño de población real sin reducir η en proporción.</translation></message>
<message><source>Birth rate</source><translation>Tasa de natalidad</translation></message>
<message><source>Births per person a year.</source><translation>Nacimientos por persona al año.</translation></message>
<message><source>The share of unvaccinated newborns who are infected, for each carrier.</source><translation>La proporción de recién nacidos sin vacunar que se infectan, por cada portador.</translation></message>
<message><source>Not printed; recovered from the paper's Table 1.</source><translation>No está impreso; se dedujo de la tabla 1 del artículo.</translation></message>
<message><source>Population size</source><translation>Tamaño de la población</translation></message>
<message><source>A constant in the equations. Above 3,561, with the other published values, carriers grow through births alone.</source><translation>Una constante de las ecuaciones. Por encima de 3561, con los demás valores publicados, los portadores aumentan solo por los nacimientos.</translation></message>
<message><source>The paper's values, with its smallest start. N and γ are recovered from its Table 1.</source><translation>Los valores del artículo, con su inicio más pequeño. N y γ se deducen de su tabla 1.</translation></message>
<message><source>Assumed values, not a real country: about 5% of 1,000 people are infected, and 30% of newborns are vaccinated.</source><translation>Valores supuestos, no un país real: cerca del 5% de 1000 personas está infectado y se vacuna al 30% de los recién nacidos.</translation></message>
<message><source>Table 1: index of β</source><translation>Tabla 1: índice de β</translation></message>
<message><source>Table 1: index of σ</source><translation>Tabla 1: índice de σ</translation></message>
<message><source>Table 1: index of γ₁</source><translation>Tabla 1: índice de γ₁</translation></message>
<message><source>This agrees by construction: γ was recovered from it.</source><translation>Coincide por construcción: γ se dedujo de este valor.</translation></message>
<message><source>Table 1: index of γ₃</source><translation>Tabla 1: índice de γ₃</translation></message>
<message><source>Table 1: index of γ₂</source><translation>Tabla 1: índice de γ₂</translation></message>
<message><source>Printed ten times too large.</source><translation>El valor impreso es diez veces mayor de lo debido.</translation></message>
<message><source>Table 1: index of η</source><translation>Tabla 1: índice de η</translation></message>
<message><source>Table 1: index of ξ</source><translation>Tabla 1: índice de ξ</translation></message>
<message><source>Differs outright; the printed value repeats that of η.</source><translation>Difiere por completo; el valor impreso repite el de η.</translation></message>
<message><source>Table 1: index of φ</source><translation>Tabla 1: índice de φ</translation></message>
<message><source>Differs outright from the derivative of the paper's own R0.</source><translation>Difiere por completo de la derivada del R0 del propio artículo.</translation></message>
<message><source>Disease-free S (eq. 13)</source><translation>S libre de enfermedad (ec. 13)</translation></message>
<message><source>Equation 13 leaves out ξ and contradicts eq. 16, which is right.</source><translation>La ecuación 13 omite ξ y contradice la ec. 16, que es correcta.</translation></message>
<message><source>Endemic S (eq. 17)</source><translation>S endémico (ec. 17)</translation></message>
<message><source>The printed formula does not balance the equations. hepgui solves for the endemic state.</source><translation>La fórmula impresa no satisface las ecuaciones. hepgui las resuelve para hallar el estado endémico.</translation></message>
<message><source>R0 at N = 5,000</source><translation>R0 con N = 5000</translation></message>
<message><source>Above N = 3,561 carriers grow through births alone. The formula then gives a small number while infection rises, so R0 is undefined.</source><translation>Por encima de N = 3561, los portadores aumentan solo por los nacimientos. La fórmula da entonces un número pequeño mientras la infección sube, así que R0 no está definido.</translation></message>
<message><source>Global stability of the disease-free state</source><translation>Estabilidad global del estado libre de enfermedad</translation></message>
<message><source>Table 1: sensitivity of R0</source><translation>Tabla 1: sensibilidad de R0</translation></message>
<message><source>The paper does not print two of its values, N and γ. They were worked out from this table.</source><translation>El artículo no da dos de sus valores, N y γ. Se dedujeron de esta tabla.</translation></message>
<message><source>Fig. 1: R0 over β and γ₃</source><translation>Fig. 1: R0 según β y γ₃</translation></message>
<message><source>N and γ are not printed; they are recovered from Table 1. The ranges are assumed.</source><translation>N y γ no están impresos; se deducen de la tabla 1. Los rangos son supuestos.</translation></message>
<message><source>Fig. 2: R0 over γ₁ and σ</source><translation>Fig. 2: R0 según γ₁ y σ</translation></message>
<message><source>Fig. 3: R0 over γ₂ and σ</source><translation>Fig. 3: R0 según γ₂ y σ</translation></message>
<message><source>Fig. 4: R0 over γ₃ and σ</source><translation>Fig. 4: R0 según γ₃ y σ</translation></message>
<message><source>Fig. 5: R0 over η and γ₁</source><translation>Fig. 5: R0 según η y γ₁</translation></message>
<message><source>Fig. 6: R0 over η and γ₃</source><translation>Fig. 6: R0 según η y γ₃</translation></message>
<message><source>Fig. 7: R0 over γ₁ and ξ</source><translation>Fig. 7: R0 según γ₁ y ξ</translation></message>
<message><source>Fig. 8: R0 over γ₂ and ξ</source><translation>Fig. 8: R0 según γ₂ y ξ</translation></message>
<message><source>Fig. 9: R0 over γ₃ and ξ</source><translation>Fig. 9: R0 según γ₃ y ξ</translation></message>
<message><source>Fig. 10: R0 over γ₁ and φ</source><translation>Fig. 10: R0 según γ₁ y φ</translation></message>
<message><source>Fig. 11: R0 over γ₂ and φ</source><translation>Fig. 11: R0 según γ₂ y φ</translation></message>
<message><source>Fig. 12: R0 over γ₁ and γ₂</source><translation>Fig. 12: R0 según γ₁ y γ₂</translation></message>
<message><source>Fig. 13: susceptible, several starts</source><translation>Fig. 13: susceptibles, varios inicios</translation></message>
<message><source>N and γ are not printed; they are recovered from Table 1. The five starts are assumed to be evenly spaced over the paper's range.</source><translation>N y γ no están impresos; se deducen de la tabla 1. Se supone que los cinco inicios se reparten a intervalos iguales en el rango del artículo.</translation></message>
<message><source>Fig. 14: latent, several starts</source><translation>Fig. 14: latentes, varios inicios</translation></message>
<message><source>Fig. 15: acute, several starts</source><translation>Fig. 15: agudos, varios inicios</translation></message>
<message><source>Fig. 16: carriers, several starts</source><translation>Fig. 16: portadores, varios inicios</translation></message>
<message><source>Fig. 17: recovered, several starts</source><translation>Fig. 17: recuperados, varios inicios</translation></message>
<message><source>Fig. 18: vaccinated, several starts</source><translation>Fig. 18: vacunados, varios inicios</translation></message>
<message><source>Screen half</source><translation>Tamizar a la mitad</translation></message>
<message><source>Screen 90%</source><translation>Tamizar al 90%</translation></message>
<message><source>Vaccinate, treat, or both?</source><translation>¿Vacunar, tratar o ambas cosas?</translation></message>
<message><source>Vaccinate</source><translation>Vacunar</translation></message>
<message><source>Treat</source><translation>Tratar</translation></message>
<message><source>Vaccinate and treat</source><translation>Vacunar y tratar</translation></message>
<message><source>Newborn and catch-up vaccination</source><translation>Vacunación al nacer y de rescate</translation></message>
<message><source>Newborns to 90%</source><translation>Recién nacidos al 90%</translation></message>
<message><source>Five-year catch-up</source><translation>Rescate durante cinco años</translation></message>
<message><source>Both</source><translation>Ambas</translation></message>
</context></TS>