<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr" sourcelanguage="en"><context>
<name>hepgui</name><message><source>R0 and equilibria do not apply: {why}.</source><translation>R0 et les équilibres ne s'appliquent pas : {why}.</translation></message>
<message><source>Equilibria cannot be traced over {name}, since the start depends on it.</source><translation>Impossible de tracer les équilibres selon {name}, car l'état initial en dépend.</translation></message>
<message><source>The search for the best schedule did not converge, because the model could not be followed over these bounds. Narrow them or shorten the time span.</source><translation>La recherche du calendrier optimal n'a pas convergé, car le modèle n'a pas pu être calculé entre ces bornes. Resserrez-les ou réduisez la durée.</translation></message>
<message><source>its cost differs by {error} from an accurate run</source><translation>son coût s'écarte de {error} de celui d'une simulation précise</translation></message>
<message><source>it is still {distance} of a measure's range away from the condition for an optimum</source><translation>l'écart à la condition d'optimalité vaut encore {distance} de la plage d'une mesure</translation></message>
<message><source>The search did not converge: {why}. This is the cheapest schedule found, and may not be the best. Larger cost weights or a shorter time span usually help.</source><translation>La recherche n'a pas convergé : {why}. Ce calendrier est le moins coûteux trouvé, mais peut-être pas le meilleur. Il est souvent utile d'augmenter les poids des coûts ou de réduire la durée.</translation></message>
<message><source>Choose at least one measure to plan.</source><translation>Choisissez au moins une mesure à planifier.</translation></message>
<message><source>compartment or output</source><translation>compartiment ou résultat</translation></message>
<message><source>The discount rate must be between 0 and 20% a year.</source><translation>Le taux d'actualisation doit être compris entre 0 et 20 % par an.</translation></message>
<message><source>{name}: the second bound must be larger.</source><translation>{name} : la seconde borne doit être la plus grande.</translation></message>
<message><source>{name}: the cost weight must be above 0.</source><translation>{name} : le poids du coût doit être supérieur à 0.</translation></message>
<message><source>{name} has no level that leaves things as they are now.</source><translation>{name} : aucun niveau ne laisse la situation inchangée.</translation></message>
<message><source>every compartment is marked as infected</source><translation>tous les compartiments sont marqués comme infectés</translation></message>
<message><source>infected people keep arriving, so there is no disease-free state</source><translation>des personnes infectées arrivent sans cesse, il n'y a donc pas d'état sans maladie</translation></message>
<message><source>the population never settles even without infection (for example, births with no deaths), so there is no disease-free state</source><translation>la population ne se stabilise jamais, même sans infection (par exemple, des naissances sans décès), il n'y a donc pas d'état sans maladie</translation></message>
<message><source>All observations are at the start, so they say nothing about rates.</source><translation>Toutes les observations datent du départ : elles ne disent rien des taux.</translation></message>
<message><source>The search did not converge, so a better fit may exist. Estimate fewer values.</source><translation>La recherche n'a pas convergé : un meilleur ajustement peut exister. Estimez moins de valeurs.</translation></message>
<message><source>There are too few observations to tell how much they scatter, so no intervals can be given and the data cannot pin the values down.</source><translation>Les observations sont trop peu nombreuses pour connaître leur dispersion : aucun intervalle ne peut être donné et les données ne déterminent pas les valeurs.</translation></message>
<message><source>Only one starting guess led to this fit. Try more, in case there is a better one.</source><translation>Un seul point de départ a mené à cet ajustement. Essayez-en davantage, au cas où il en existerait un meilleur.</translation></message>
<message><source>an end of its interval could not be found</source><translation>une limite de son intervalle est introuvable</translation></message>
<message><source>anything from {low} to {high} fits about as well</source><translation>toute valeur de {low} à {high} convient à peu près aussi bien</translation></message>
<message><source>values as low as {low} fit about as well</source><translation>des valeurs descendant jusqu'à {low} conviennent à peu près aussi bien</translation></message>
<message><source>values as high as {high} fit about as well</source><translation>des valeurs montant jusqu'à {high} conviennent à peu près aussi bien</translation></message>
<message><source>The best fit puts {name} on its bound of {value}, so the bound, not the data, sets this estimate.</source><translation>Le meilleur ajustement place {name} sur sa borne de {value} : c'est la borne qui fixe cette estimation, et non les données.</translation></message>
<message><source>The data cannot pin down {name}: {why}.</source><translation>Les données ne permettent pas de déterminer {name} : {why}.</translation></message>
<message><source>it needs observations, and none before the model's start</source><translation>il faut des observations, et aucune avant le début du modèle</translation></message>
<message><source>counts cannot be negative</source><translation>les effectifs ne peuvent pas être négatifs</translation></message>
<message><source>these are shares, not counts of people, so use least squares</source><translation>ce sont des parts et non des effectifs, utilisez donc les moindres carrés</translation></message>
<message><source>a survey needs the number of people tested, for every year</source><translation>une enquête doit indiquer le nombre de personnes testées pour chaque année</translation></message>
<message><source>a survey's results must be shares between 0 and 100%</source><translation>les résultats d'une enquête doivent être des parts entre 0 et 100 %</translation></message>
<message><source>{name} cannot be fitted: {why}.</source><translation>Ajustement impossible pour {name} : {why}.</translation></message>
<message><source>parameter or compartment</source><translation>paramètre ou compartiment</translation></message>
<message><source>{name} is worked out from {other}, which a fit cannot follow. Give {name} a number, or estimate it too.</source><translation>{name} se calcule à partir de {other}, ce qu'un ajustement ne peut pas suivre. Donnez un nombre à {name}, ou estimez aussi sa valeur.</translation></message>
<message><source>Choose at least one series to fit to.</source><translation>Choisissez au moins une série pour l'ajustement.</translation></message>
<message><source>Choose 1 to {most} values to estimate.</source><translation>Choisissez de 1 à {most} valeurs à estimer.</translation></message>
<message><source>Try 1 to {most} starting guesses.</source><translation>Essayez de 1 à {most} points de départ.</translation></message>
<message><source>The seed cannot be negative.</source><translation>La graine ne peut pas être négative.</translation></message>
<message><source>At most {n:,} observations can be fitted.</source><translation>L'ajustement accepte au plus {n:,} observations.</translation></message>
<message><source>{name} is listed twice.</source><translation>{name} figure deux fois dans la liste.</translation></message>
<message><source>The bounds of {name} leave no room: {low} is not below {high}.</source><translation>Les bornes de {name} ne laissent aucune marge : {low} n'est pas inférieur à {high}.</translation></message>
<message><source>the data lie {times} times further from the model than chance alone would put them</source><translation>les données sont {times} fois plus loin du modèle que ne l'expliquerait le seul hasard</translation></message>
<message><source> (the negative binomial allows for such scatter)</source><translation> (la loi binomiale négative admet une telle dispersion)</translation></message>
<message><source>the model stays above the data, or below them, for long stretches</source><translation>le modèle reste longtemps au-dessus ou au-dessous des données</translation></message>
<message><source>a flat line would follow the data much better</source><translation>une droite horizontale suivrait bien mieux les données</translation></message>
<message><source>the model is far from the data</source><translation>le modèle est loin des données</translation></message>
<message><source>The fit to {name} is poor: {why}. It typically misses by {miss} of the data's size. The intervals assume that the model is right, so they are probably too narrow.</source><translation>L'ajustement à {name} est mauvais : {why}. L'écart typique est de {miss} de la taille des données. Les intervalles supposent le modèle juste ; ils sont donc sans doute trop étroits.</translation></message>
<message><source>The model cannot be run with any of the values tried. Check it and the bounds.</source><translation>Le modèle ne peut être calculé avec aucune des valeurs essayées. Vérifiez-le, ainsi que les bornes.</translation></message>
<message><source>Here {why}.</source><translation>Ici, {why}.</translation></message>
<message><source>No compartment is marked as infected.</source><translation>Aucun compartiment n'est marqué comme infecté.</translation></message>
<message><source>The disease-free state is unstable: a few cases grow into more.</source><translation>L'état sans maladie est instable : quelques cas suffisent à en produire davantage.</translation></message>
<message><source>In the long run infection is bounded by a linear system that decays, and without infection the population settles. Both are shown in exact arithmetic.</source><translation>À long terme, l'infection est majorée par un système linéaire qui décroît et, sans infection, la population se stabilise. Ces deux points sont démontrés en arithmétique exacte.</translation></message>
<message><source>An endemic equilibrium exists as well, at a prevalence of {level}, so not every start leads to the disease-free state.</source><translation>Il existe aussi un équilibre endémique, à une prévalence de {level} : tous les départs ne mènent donc pas à l'état sans maladie.</translation></message>
<message><source>All {count} valid runs from scattered starts end there. That is evidence, not proof.</source><translation>Les {count} simulations valides, aux départs dispersés, y aboutissent toutes. C'est un indice, pas une preuve.</translation></message>
<message><source>No proof was found, and the sampled runs did not all end there.</source><translation>Aucune preuve n'a été trouvée, et les simulations échantillonnées n'y ont pas toutes abouti.</translation></message>
<message><source>Sampling</source><translation>Échantillonnage</translation></message>
<message><source>Runs from {count} scattered starts end at this state</source><translation>Les simulations issues de {count} départs dispersés aboutissent à cet état</translation></message>
<message><source>After {years} years, {there} are there and {elsewhere} are not; {invalid} went negative or failed.</source><translation>Après {years} ans, arrivées : {there} ; non arrivées : {elsewhere} ; négatives ou en échec : {invalid}.</translation></message>
<message><source>This covers every run that stays non-negative; from some starts the equations may drive {names} below zero.</source><translation>Cela vaut pour toute simulation sans valeur négative ; depuis certains départs, les équations peuvent faire passer {names} sous zéro.</translation></message>
<message><source>Without infection the equations are linear and stable.</source><translation>Sans infection, les équations sont linéaires et stables.</translation></message>
<message><source>They could not be shown to be linear and stable in a bounded population.</source><translation>Il n'a pas pu être démontré qu'elles sont linéaires et stables dans une population bornée.</translation></message>
<message><source>Every run approaches the region {region}, where each term has the right sign.</source><translation>Toute simulation tend vers la région {region}, où chaque terme a le bon signe.</translation></message>
<message><source>Transmission could not be shown to be fastest at the disease-free state.</source><translation>Il n'a pas pu être démontré que la transmission est la plus rapide à l'état sans maladie.</translation></message>
<message><source>No linear upper bound was found.</source><translation>Aucun majorant linéaire n'a été trouvé.</translation></message>
<message><source>R0 is below 1</source><translation>R0 est inférieur à 1</translation></message>
<message><source>H1: without infection, every run settles</source><translation>H1 : sans infection, toute simulation se stabilise</translation></message>
<message><source>H2: infection grows no faster than its linear part (Ĝ ≥ 0)</source><translation>H2 : l'infection ne croît pas plus vite que sa partie linéaire (Ĝ ≥ 0)</translation></message>
<message><source>H1: runs stay in a bounded, non-negative region</source><translation>H1 : les simulations restent dans une région bornée et non négative</translation></message>
<message><source>The population is at most {bound} in the long run.</source><translation>À long terme, la population ne dépasse pas {bound}.</translation></message>
<message><source>No bound on the population was found.</source><translation>Aucune borne n'a été trouvée pour la population.</translation></message>
<message><source>H2: without infection, every run settles</source><translation>H2 : sans infection, toute simulation se stabilise</translation></message>
<message><source>H3: the infection matrix A₂ is Metzler and irreducible</source><translation>H3 : la matrice d'infection A₂ est de Metzler et irréductible</translation></message>
<message><source>At the disease-free state, every infected group leads to every other.</source><translation>À l'état sans maladie, chaque groupe infecté mène à tous les autres.</translation></message>
<message><source>Some infected group is not fed by the others; our proof allows that.</source><translation>Un groupe infecté n'est pas alimenté par les autres ; notre preuve l'admet.</translation></message>
<message><source>H4: A₂ has an upper bound Ā₂, reached only without infection</source><translation>H4 : A₂ a un majorant Ā₂, atteint seulement sans infection</translation></message>
<message><source>H5: Ā₂ is stable</source><translation>H5 : Ā₂ est stable</translation></message>
<message><source>Its largest eigenvalue is {value} a year.</source><translation>Sa plus grande valeur propre est de {value} par an.</translation></message>
<message><source>Q, a weighted sum of the infected groups, falls in that region</source><translation>Q, somme pondérée des groupes infectés, décroît dans cette région</translation></message>
<message><source>Q′ ≤ (R0 − 1) ω·x, with ω the left Perron vector of V⁻¹F.</source><translation>Q′ ≤ (R0 − 1) ω·x, où ω est le vecteur de Perron à gauche de V⁻¹F.</translation></message>
<message><source>Q needs R0 above 0 and the bound of H2.</source><translation>Q exige un R0 supérieur à 0 et la borne de H2.</translation></message>
<message><source>total ≤ {bound}</source><translation>total ≤ {bound}</translation></message>
<message><source>There is no endemic equilibrium.</source><translation>Il n'y a pas d'équilibre endémique.</translation></message>
<message><source>The endemic equilibrium is unstable.</source><translation>L'équilibre endémique est instable.</translation></message>
<message><source>Another equilibrium exists, so where a run ends depends on its start.</source><translation>Il existe un autre équilibre : l'issue d'une simulation dépend donc de son départ.</translation></message>
<message><source>Infection stays above some level, from any start with infection</source><translation>L'infection reste au-dessus d'un certain niveau, pour tout départ avec infection</translation></message>
<message><source>Uniform persistence</source><translation>Persistance uniforme</translation></message>
<message><source>Infected people keep arriving.</source><translation>Des personnes infectées arrivent sans cesse.</translation></message>
<message><source>The disease-free state is stable, so a few cases die out.</source><translation>L'état sans maladie est stable : avec quelques cas, l'infection s'éteint.</translation></message>
<message><source>This needs R0 above 1 and a bounded population that settles without infection.</source><translation>Il faut un R0 supérieur à 1 et une population bornée qui se stabilise sans infection.</translation></message>
<message><source>R0 is above 1, every infected group leads to transmission, and non-negative runs are bounded and settle without infection.</source><translation>R0 est supérieur à 1, chaque groupe infecté mène à une transmission, et les simulations non négatives sont bornées et se stabilisent sans infection.</translation></message>
<message><source>Some infected group leads to no transmission, so a start in it alone dies out.</source><translation>Un groupe infecté ne mène à aucune transmission : partie de lui seul, l'infection s'éteint.</translation></message>
<message><source>The value is {value}, so it may hold, but hepgui has not verified the theorem.</source><translation>La valeur est {value} : le théorème peut donc s'appliquer, mais hepgui ne l'a pas vérifié.</translation></message>
<message><source>The value is {value}, so the theorem says nothing here.</source><translation>La valeur est {value} : le théorème ne dit donc rien ici.</translation></message>
<message><source>The paper's sufficient condition is negative</source><translation>La condition suffisante de l'article est négative</translation></message>
<message><source>The Lozinskii measure of the second compound matrix averages below 0</source><translation>La mesure de Lozinskii de la deuxième matrice composée est négative en moyenne</translation></message>
<message><source>It is computed for 2 to 12 compartments, along runs that converge.</source><translation>Elle est calculée pour 2 à 12 compartiments, le long des simulations qui convergent.</translation></message>
<message><source>The Lozinskii measure of the second compound matrix averages below 0 ({norm})</source><translation>La mesure de Lozinskii de la deuxième matrice composée est négative en moyenne ({norm})</translation></message>
<message><source>At most {value} a year over the later half of the sampled runs; a proof would need all runs.</source><translation>Au plus {value} par an sur la seconde moitié des simulations échantillonnées ; une preuve exigerait toutes les simulations.</translation></message>
<message><source>1-norm</source><translation>norme 1</translation></message>
<message><source>norm fitted to the equilibrium</source><translation>norme adaptée à l'équilibre</translation></message>
<message><source>Infected people keep arriving, so hepatitis B persists. There is no disease-free state, and R0 is undefined.</source><translation>Des personnes infectées arrivent sans cesse : l'hépatite B persiste. Il n'y a pas d'état sans maladie, et R0 n'est pas défini.</translation></message>
<message><source>Each case leads to exactly one more: hepatitis B is at the tipping point.</source><translation>Chaque cas en cause exactement un autre : l'hépatite B est au point de bascule.</translation></message>
<message><source>A rare case leads to only {r0} more, yet hepatitis B can persist once it is widespread: the outcome depends on how many are infected at the start.</source><translation>Un cas isolé n'en cause que {r0}, mais l'hépatite B peut persister une fois répandue : l'issue dépend du nombre de personnes infectées au départ.</translation></message>
<message><source>Each case leads to {r0} more, fewer than one: hepatitis B dies out in the long run.</source><translation>Chaque cas en cause {r0}, soit moins d'un : l'hépatite B finit par disparaître.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B persists, at {level} of the population in the long run.</source><translation>Chaque cas en cause {r0} : l'hépatite B persiste et touche à long terme {level} de la population.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B persists, at a level that depends on the start.</source><translation>Chaque cas en cause {r0} : l'hépatite B persiste, à un niveau qui dépend du départ.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B persists, unsettled.</source><translation>Chaque cas en cause {r0} : l'hépatite B persiste, sans se stabiliser.</translation></message>
<message><source>Each case leads to {r0} more: hepatitis B can spread, but no lasting level of infection was found.</source><translation>Chaque cas en cause {r0} : l'hépatite B peut se propager, mais aucun niveau durable d'infection n'a été trouvé.</translation></message>
<message><source>R0 is undefined: {reason}.</source><translation>R0 n'est pas défini : {reason}.</translation></message>
<message><source>no flow is marked as a new infection</source><translation>aucun flux n'est marqué comme nouvelle infection</translation></message>
<message><source>the disease-free population is empty, or its flows have no slope</source><translation>la population sans maladie est vide, ou ses flux n'ont pas de dérivée</translation></message>
<message><source>{names} can give rise to infection, but is not marked as infected</source><translation>l'infection peut provenir de groupes non marqués comme infectés ({names})</translation></message>
<message><source>the population does not settle even without infection</source><translation>la population ne se stabilise pas, même sans infection</translation></message>
<message><source>the rate of new infections is negative (F has a negative entry)</source><translation>le taux de nouvelles infections est négatif (F a un élément négatif)</translation></message>
<message><source>it is too large to compute</source><translation>il est trop grand pour être calculé</translation></message>
<message><source>one infected group drains another even when that is empty (V is no M-matrix)</source><translation>un groupe infecté puise dans un autre même quand celui-ci est vide (V n'est pas une M-matrice)</translation></message>
<message><source>infection in {names} never ends (V is singular)</source><translation>l'infection dans {names} ne finit jamais (V est singulière)</translation></message>
<message><source>the number of people in {names} grows with no transmission at all, because inflows such as infected births outpace recovery and death (V is no M-matrix). The disease-free state is unstable whatever the transmission rate</source><translation>le nombre de personnes dans {names} croît sans aucune transmission, car les entrées, comme les naissances infectées, dépassent les guérisons et les décès (V n'est pas une M-matrice). L'état sans maladie est instable quel que soit le taux de transmission</translation></message>
<message><source>This model has no parameter for R0 to depend on.</source><translation>Ce modèle n'a aucun paramètre dont R0 puisse dépendre.</translation></message>
<message><source>Equilibria and long-run prevalence leave out groups that only accumulate: {names}. Each adds a zero eigenvalue, which does not decide stability.</source><translation>Les équilibres et la prévalence à long terme excluent les groupes qui ne font que s'accumuler : {names}. Chacun ajoute une valeur propre nulle, sans effet sur la stabilité.</translation></message>
<message><source>{count} made a group negative</source><translation>{count} avec un groupe négatif</translation></message>
<message><source>{count} could not be computed</source><translation>{count} avec un calcul impossible</translation></message>
<message><source>{count} need a smaller RK4 step, or the adaptive method</source><translation>{count} exigeant un pas RK4 plus petit, ou la méthode adaptative</translation></message>
<message><source>{count} had an impossible value</source><translation>{count} avec une valeur impossible</translation></message>
<message><source>{count} could not be fitted to the country's figures</source><translation>{count} sans calage possible sur les chiffres du pays</translation></message>
<message><source>{failed:,} of {draws:,} draws gave no valid result and are left out, which may bias the ranges: {causes}.</source><translation>Les tirages sans résultat valide ({failed:,} sur {draws:,}) sont exclus, ce qui peut biaiser les plages : {causes}.</translation></message>
<message><source>There is no vaccine history, so past coverage is taken as zero.</source><translation>Faute d'historique vaccinal, la couverture passée est supposée nulle.</translation></message>
<message><source>{name} still needs {what}. Give prevalence as --survey YEAR:0-100=PERCENT and coverage as --set infant_doses=SHARE.</source><translation>{name} : il manque encore {what}. Indiquez la prévalence par --survey YEAR:0-100=PERCENT et la couverture par --set infant_doses=SHARE.</translation></message>
<message><source>There is no country data pack to find {code} in. Give one with --data or HEPGUI_DATA, or choose an example: {examples}.</source><translation>Aucun paquet de données nationales où chercher {code}. Indiquez-en un avec --data ou HEPGUI_DATA, ou choisissez un exemple : {examples}.</translation></message>
<message><source>No country data pack was found, so this is an example made from a few figures.</source><translation>Aucun paquet de données nationales n'a été trouvé : ceci est un exemple bâti sur quelques chiffres.</translation></message>
<message><source>Write the ages as FROM-TO, such as 0-4.</source><translation>Écrivez les âges sous la forme DE-À, par exemple 0-4.</translation></message>
<message><source>Write it as YEAR:FROM-TO=PERCENT, such as 2018:15-64=8.1.</source><translation>Écrivez sous la forme ANNÉE:DE-À=POURCENTAGE, par exemple 2018:15-64=8.1.</translation></message>
<message><source>Command line</source><translation>Ligne de commande</translation></message>
<message><source>{name}: model projections for planning, not forecasts.</source><translation>{name} : projections d'un modèle pour la planification, et non prévisions.</translation></message>
<message><source>not fitted</source><translation>non ajusté</translation></message>
<message><source>good</source><translation>bon</translation></message>
<message><source>poor</source><translation>mauvais</translation></message>
<message><source>Figure</source><translation>Indicateur</translation></message>
<message><source>Year</source><translation>Année</translation></message>
<message><source>Reported</source><translation>Déclaré</translation></message>
<message><source>Model</source><translation>Modèle</translation></message>
<message><source>Fit</source><translation>Ajustement</translation></message>
<message><source>Model against data</source><translation>Modèle et données</translation></message>
<message><source>Population</source><translation>Population</translation></message>
<message><source>Living with hepatitis B</source><translation>Personnes vivant avec l'hépatite B</translation></message>
<message><source>New chronic infections</source><translation>Nouvelles infections chroniques</translation></message>
<message><source>Deaths</source><translation>Décès</translation></message>
<message><source>Prevalence ({ages})</source><translation>Prévalence ({ages})</translation></message>
<message><source>Projection</source><translation>Projection</translation></message>
<message><source>not by 2100</source><translation>pas d'ici 2100</translation></message>
<message><source>Target</source><translation>Cible</translation></message>
<message><source>Goal</source><translation>Objectif</translation></message>
<message><source>In 2030</source><translation>En 2030</translation></message>
<message><source>Met from</source><translation>Atteinte dès</translation></message>
<message><source>WHO targets</source><translation>Cibles OMS</translation></message>
<message><source>distribution</source><translation>distribution</translation></message>
<message><source>The low end of a range cannot be above its high end.</source><translation>La borne basse d'une plage ne peut pas dépasser sa borne haute.</translation></message>
<message><source>A log-uniform or log-normal range must lie above 0.</source><translation>Une plage log-uniforme ou log-normale doit être au-dessus de 0.</translation></message>
<message><source>A beta range must lie between 0 and 1, without touching them.</source><translation>Une plage bêta doit être strictement comprise entre 0 et 1.</translation></message>
<message><source>Fixed</source><translation>Fixe</translation></message>
<message><source>Uniform</source><translation>Uniforme</translation></message>
<message><source>Log-uniform</source><translation>Log-uniforme</translation></message>
<message><source>Triangular</source><translation>Triangulaire</translation></message>
<message><source>Beta</source><translation>Bêta</translation></message>
<message><source>Log-normal</source><translation>Log-normale</translation></message>
<message><source>did you mean {name}?</source><translation>vouliez-vous dire {name} ?</translation></message>
<message><source>choose from {names}.</source><translation>choisissez parmi {names}.</translation></message>
<message><source>there are none to choose from.</source><translation>aucun choix n'est disponible.</translation></message>
<message><source>Unknown {kind} {name}: {hint}</source><translation>Impossible de trouver {name} ({kind}) : {hint}</translation></message>
<message><source>This must be a table of keys and values.</source><translation>Il faut ici une table de clés et de valeurs.</translation></message>
<message><source>key</source><translation>clé</translation></message>
<message><source>The key {key} is missing.</source><translation>Il manque la clé {key}.</translation></message>
<message><source>This must be {expected}.</source><translation>Il faut ici {expected}.</translation></message>
<message><source>text in quotes</source><translation>un texte entre guillemets</translation></message>
<message><source>value</source><translation>valeur</translation></message>
<message><source>true or false</source><translation>true ou false</translation></message>
<message><source>a number</source><translation>un nombre</translation></message>
<message><source>This must be a finite number.</source><translation>Il faut ici un nombre fini.</translation></message>
<message><source>a list</source><translation>une liste</translation></message>
<message><source>This must be a text, a number or a list of those.</source><translation>Il faut ici un texte, un nombre ou une liste de ceux-ci.</translation></message>
<message><source>This value is not a share, so type it without the % sign.</source><translation>Cette valeur n'est pas une part : saisissez-la sans le signe %.</translation></message>
<message><source>{typed} can be read in two ways. Type {whole} or {decimal}.</source><translation>{typed} peut se lire de deux façons. Saisissez {whole} ou {decimal}.</translation></message>
<message><source>“{typed}” is not a number. Type one such as 0.02.</source><translation>« {typed} » n'est pas un nombre. Saisissez par exemple 0,02.</translation></message>
<message><source>{typed} is too large or too small to compute with.</source><translation>{typed} est trop grand ou trop petit pour le calcul.</translation></message>
<message><source>trillion</source><translation>Bn</translation></message>
<message><source>billion</source><translation>Md</translation></message>
<message><source>million</source><translation>M</translation></message>
<message><source>{first} and {last}</source><translation>{first} et {last}</translation></message>
<message><source>“{name}”</source><translation>« {name} »</translation></message>
<message><source>{name} still needs {what}.</source><translation>{name} : il manque encore {what}.</translation></message>
<message><source>The model matches every figure it was fitted to.</source><translation>Le modèle reproduit tous les chiffres auxquels il a été ajusté.</translation></message>
<message><source>The model matches the figures, but only with unusual values.</source><translation>Le modèle reproduit les chiffres, mais seulement avec des valeurs inhabituelles.</translation></message>
<message><source>The model cannot match all the figures. Treat its results with caution.</source><translation>Le modèle ne peut pas reproduire tous les chiffres. Lisez ses résultats avec prudence.</translation></message>
<message><source>These values are too extreme for the country model to follow.</source><translation>Ces valeurs sont trop extrêmes pour le modèle national.</translation></message>
<message><source>Poor fit for {name} in {year}: the model gives {model} against {figure}. The figures may conflict with each other or with the vaccine history.</source><translation>Mauvais ajustement pour « {name} » en {year} : le modèle donne {model} contre {figure}. Les chiffres se contredisent peut-être, ou contredisent l'historique vaccinal.</translation></message>
<message><source>To match the figures, “{name}” had to be {value}, far from the expected {centre}.</source><translation>Pour reproduire les chiffres, « {name} » a dû valoir {value}, loin de la valeur attendue de {centre}.</translation></message>
<message><source>Children's prevalence is too high for the reported vaccination, so the model takes {share} of doses, past and future, to give no protection. If you doubt the prevalence figure instead, remove it.</source><translation>La prévalence chez l'enfant est trop élevée pour la vaccination déclarée : le modèle suppose donc que {share} des doses, passées et futures, ne protègent pas. Si vous doutez plutôt du chiffre de prévalence, retirez-le.</translation></message>
<message><source>The fit has prevalence moving from {early} in 1950 to {late} in 1985, before any vaccination. That trend continues, so long projections are doubtful.</source><translation>Selon l'ajustement, la prévalence passe de {early} en 1950 à {late} en 1985, avant toute vaccination. Cette tendance se poursuit : les projections lointaines sont donc douteuses.</translation></message>
<message><source>There is no figure for deaths, so deaths and DALYs rest on other countries' rates.</source><translation>Faute de chiffre sur les décès, les décès et les EVCI reposent sur les taux d'autres pays.</translation></message>
<message><source>No figure covers adults, so their prevalence is inferred from children.</source><translation>Aucun chiffre ne couvre les adultes : leur prévalence est déduite de celle des enfants.</translation></message>
<message><source>The model has {model} new chronic infections in {year}; the reported figure, which is not fitted, is {figure}. Treat numbers of infections as rough.</source><translation>Le modèle compte {model} nouvelles infections chroniques en {year} ; le chiffre déclaré, qui ne sert pas à l'ajustement, est de {figure}. Considérez les nombres d'infections comme approximatifs.</translation></message>
<message><source>A vaccine series that opens at {threshold} or more, by {infant} for infant doses or {birth} for the birth dose, is taken to have risen from zero over the {years} years before. Otherwise earlier years are zero. Testing and treatment rise from zero in {care}. Gaps between reports follow a straight line, and the latest report continues.</source><translation>Une série vaccinale qui débute à {threshold} ou plus, au plus tard en {infant} pour les doses du nourrisson ou en {birth} pour la dose de naissance, est supposée être montée de zéro pendant les {years} années précédentes. Sinon, les années antérieures valent zéro. Le dépistage et le traitement partent de zéro en {care}. Entre deux déclarations, les lacunes sont comblées en ligne droite, et la dernière valeur déclarée se prolonge.</translation></message>
<message><source>Country planner: {name}</source><translation>Planificateur national : {name}</translation></message>
<message><source>Follows hepatitis B by age and sex from birth to liver disease, calibrated to the country's figures. Its results are model projections for planning, not forecasts.</source><translation>Suit l'hépatite B par âge et par sexe, de la naissance à la maladie du foie, avec un calage sur les chiffres du pays. Ses résultats sont des projections pour la planification, et non des prévisions.</translation></message>
<message><source>Natural history as in Imperial College's model (de Villiers 2021); treatment and costs as in the Burnet Institute's (Seaman 2023).</source><translation>Histoire naturelle selon le modèle de l'Imperial College (de Villiers 2021) ; traitement et coûts selon celui du Burnet Institute (Seaman 2023).</translation></message>
<message><source>Present coverage</source><translation>Couverture actuelle</translation></message>
<message><source>share</source><translation>part</translation></message>
<message><source>Prevalence</source><translation>Prévalence</translation></message>
<message><source>The share with chronic infection.</source><translation>La part des personnes ayant une infection chronique.</translation></message>
<message><source>Prevalence under five</source><translation>Prévalence avant 5 ans</translation></message>
<message><source>The share of children aged 0 to 4 with chronic infection.</source><translation>La part des enfants de 0 à 4 ans ayant une infection chronique.</translation></message>
<message><source>At any chronic stage.</source><translation>À tout stade chronique.</translation></message>
<message><source>Infections that become chronic, counted when they are caught.</source><translation>Les infections qui deviennent chroniques, comptées au moment où elles sont contractées.</translation></message>
<message><source>From cirrhosis, cancer and acute infection.</source><translation>Par cirrhose, cancer et infection aiguë.</translation></message>
<message><source>DALYs</source><translation>EVCI</translation></message>
<message><source>Healthy years lost to early death and illness.</source><translation>Années de vie en bonne santé perdues par décès prématuré et maladie.</translation></message>
<message><source>New cirrhosis</source><translation>Nouvelles cirrhoses</translation></message>
<message><source>People who develop cirrhosis.</source><translation>Les personnes qui développent une cirrhose.</translation></message>
<message><source>New liver cancer</source><translation>Nouveaux cancers du foie</translation></message>
<message><source>People who develop it.</source><translation>Les personnes qui en développent un.</translation></message>
<message><source>Cost (US$)</source><translation>Coût (US$)</translation></message>
<message><source>Programmes and hospital care, undiscounted.</source><translation>Programmes et soins hospitaliers, sans actualisation.</translation></message>
<message><source>These are model projections for planning. They are not forecasts or measurements.</source><translation>Ce sont des projections d'un modèle pour la planification, et non des prévisions ou des mesures.</translation></message>
<message><source>The population follows its table in every scenario: lives saved do not enlarge it.</source><translation>La population suit son tableau dans tous les scénarios : les vies sauvées ne l'augmentent pas.</translation></message>
<message><source>Migrants have the same prevalence as residents of their age and sex.</source><translation>Les migrants ont la même prévalence que les résidents de même âge et de même sexe.</translation></message>
<message><source>People mix evenly within broad age groups. There are no regions or risk groups.</source><translation>Les contacts sont homogènes au sein de grands groupes d'âge. Il n'y a ni régions ni groupes à risque.</translation></message>
<message><source>Only the programmes change transmission over time; living conditions do not.</source><translation>Seuls les programmes modifient la transmission au fil du temps, pas les conditions de vie.</translation></message>
<message><source>Vaccine protection is all or nothing and lifelong. Programmes reach people at random.</source><translation>La protection vaccinale est totale ou nulle, et dure à vie. Les programmes touchent les personnes au hasard.</translation></message>
<message><source>Treatment slows liver disease and does not cure. HIV and hepatitis D are left out.</source><translation>Le traitement ralentit la maladie du foie sans la guérir. Le VIH et l'hépatite D ne sont pas pris en compte.</translation></message>
<message><source>Costs are regional starting values in US$, the same for each extra person reached.</source><translation>Les coûts sont des valeurs régionales de départ en US$, identiques pour chaque personne supplémentaire couverte.</translation></message>
<message><source>Scaled up from {first} to {last}.</source><translation>Déploiement de {first} à {last}.</translation></message>
<message><source>Status quo</source><translation>Statu quo</translation></message>
<message><source>Present coverage continues.</source><translation>La couverture actuelle se maintient.</translation></message>
<message><source>Birth dose to 90%</source><translation>Dose de naissance à 90 %</translation></message>
<message><source>Nine newborns in ten get a timely birth dose.</source><translation>Neuf nouveau-nés sur dix reçoivent à temps la dose de naissance.</translation></message>
<message><source>All WHO targets</source><translation>Toutes les cibles OMS</translation></message>
<message><source>Every coverage target of WHO is reached.</source><translation>Toutes les cibles de couverture de l'OMS sont atteintes.</translation></message>
<message><source>Vaccination setback</source><translation>Recul de la vaccination</translation></message>
<message><source>Vaccine coverage halves for five years, then recovers.</source><translation>La couverture vaccinale baisse de moitié pendant cinq ans, puis se rétablit.</translation></message>
<message><source>No vaccination ever</source><translation>Jamais de vaccination</translation></message>
<message><source>Nobody was or will be vaccinated: the gap is what the programme achieves.</source><translation>Personne n'a été ni ne sera vacciné : l'écart montre ce qu'apporte le programme.</translation></message>
<message><source>The projections end before {year}.</source><translation>Les projections s'arrêtent avant {year}.</translation></message>
<message><source>Scenarios can be compared on cost only at the same discount rate.</source><translation>Les coûts des scénarios ne se comparent qu'au même taux d'actualisation.</translation></message>
<message><source>Vaccinating children prevents deaths 40 or more years later, so counting only to {year} leaves out most of its benefit.</source><translation>Vacciner les enfants évite des décès 40 ans plus tard ou davantage : s'arrêter à {year} omet l'essentiel du bénéfice.</translation></message>
<message><source>year</source><translation>année</translation></message>
<message><source>people</source><translation>personnes</translation></message>
<message><source>children per woman</source><translation>enfants par femme</translation></message>
<message><source>The first year in which any were given.</source><translation>La première année où des doses ont été administrées.</translation></message>
<message><source>Year of the figures</source><translation>Année des chiffres</translation></message>
<message><source>The year that the figures describe.</source><translation>L'année que décrivent les chiffres.</translation></message>
<message><source>At mid-year.</source><translation>En milieu d'année.</translation></message>
<message><source>Fertility</source><translation>Fécondité</translation></message>
<message><source>The total fertility rate.</source><translation>L'indice synthétique de fécondité.</translation></message>
<message><source>Life expectancy</source><translation>Espérance de vie</translation></message>
<message><source>years</source><translation>ans</translation></message>
<message><source>At birth, for both sexes.</source><translation>À la naissance, pour les deux sexes.</translation></message>
<message><source>HBsAg-positive, at all ages.</source><translation>AgHBs positif, tous âges confondus.</translation></message>
<message><source>Three infant doses</source><translation>Trois doses du nourrisson</translation></message>
<message><source>0 if there is no programme.</source><translation>0 s'il n'y a pas de programme.</translation></message>
<message><source>Infant doses began in</source><translation>Doses du nourrisson depuis</translation></message>
<message><source>Timely birth dose</source><translation>Dose de naissance à temps</translation></message>
<message><source>Given within 24 hours.</source><translation>Administrée dans les 24 heures.</translation></message>
<message><source>Birth dose began in</source><translation>Dose de naissance depuis</translation></message>
<message><source>Years to reach coverage</source><translation>Années de montée</translation></message>
<message><source>How long the vaccines took to reach today's coverage. If empty, five.</source><translation>Le temps mis par les vaccins pour atteindre la couverture actuelle. Si vide, cinq ans.</translation></message>
<message><source>HBsAg-positive at ages 0 to 4.</source><translation>AgHBs positif, de 0 à 4 ans.</translation></message>
<message><source>Year of that prevalence</source><translation>Année de cette prévalence</translation></message>
<message><source>If not the same year.</source><translation>Si l'année est différente.</translation></message>
<message><source>Deaths a year</source><translation>Décès par an</translation></message>
<message><source>From hepatitis B.</source><translation>Dus à l'hépatite B.</translation></message>
<message><source>Carriers diagnosed</source><translation>Porteurs diagnostiqués</translation></message>
<message><source>The share who know of the infection.</source><translation>La part de ceux qui se savent infectés.</translation></message>
<message><source>Diagnosed people treated</source><translation>Diagnostiqués traités</translation></message>
<message><source>Of all who are diagnosed.</source><translation>Parmi toutes les personnes diagnostiquées.</translation></message>
<message><source>Fertility 50 years before</source><translation>Fécondité 50 ans plus tôt</translation></message>
<message><source>It shapes today's ages. If empty, twice today's is assumed, up to 6.5.</source><translation>Elle façonne la structure par âge actuelle. Si vide, le double de l'actuelle est supposé, jusqu'à 6,5.</translation></message>
<message><source>Entered in the short form</source><translation>Saisi dans le formulaire court</translation></message>
<message><source>Built by rule from the population, fertility and life expectancy of {year} ({source})</source><translation>Calculé par règle à partir de la population, de la fécondité et de l'espérance de vie de {year} ({source})</translation></message>
<message><source>field</source><translation>champ</translation></message>
<message><source>{name} must be a whole year.</source><translation>{name} : il faut une année entière.</translation></message>
<message><source>Fill in “{name}”.</source><translation>Remplissez « {name} ».</translation></message>
<message><source>“{name}” cannot be after the year of the figures.</source><translation>« {name} » ne peut pas dépasser l'année des chiffres.</translation></message>
<message><source>example</source><translation>exemple</translation></message>
<message><source>There is no such folder or zip file.</source><translation>Ce dossier ou fichier zip n'existe pas.</translation></message>
<message><source>This is not a country data pack: it lacks {files}.</source><translation>Ce n'est pas un paquet de données nationales : il manque {files}.</translation></message>
<message><source>This cannot be read: {why}.</source><translation>Lecture impossible : {why}.</translation></message>
<message><source>This is not a CSV file in UTF-8.</source><translation>Ce n'est pas un fichier CSV en UTF-8.</translation></message>
<message><source>The file is larger than {size} MB.</source><translation>Le fichier dépasse {size} Mo.</translation></message>
<message><source>{file}: the first column must be iso3.</source><translation>{file} : la première colonne doit être iso3.</translation></message>
<message><source>{file} lists no countries.</source><translation>{file} ne contient aucun pays.</translation></message>
<message><source>country</source><translation>pays</translation></message>
<message><source>World Bank, World Development Indicators</source><translation>Banque mondiale, Indicateurs du développement dans le monde</translation></message>
<message><source>UN World Population Prospects 2024</source><translation>ONU, Perspectives de la population mondiale 2024</translation></message>
<message><source>WHO/UNICEF estimates of national immunization coverage, 2024 revision</source><translation>Estimations OMS/UNICEF de la couverture vaccinale nationale, révision 2024</translation></message>
<message><source>WHO/UNICEF report other vaccines but not this one, so taken as zero</source><translation>L'OMS et l'UNICEF déclarent d'autres vaccins, mais pas celui-ci : valeur supposée nulle</translation></message>
<message><source>WHO Global Health Observatory</source><translation>Observatoire mondial de la santé de l'OMS</translation></message>
<message><source>{source}, assuming that {share} of diagnosed people are eligible</source><translation>{source}, en supposant que {share} des personnes diagnostiquées sont éligibles</translation></message>
<message><source>WHO Global Health Observatory, as published in 2018</source><translation>Observatoire mondial de la santé de l'OMS, publication de 2018</translation></message>
<message><source>{origin}, as compiled by Imperial College London</source><translation>{origin}, compilation de l'Imperial College London</translation></message>
<message><source>Each row needs ages such as 5-9 and a prevalence.</source><translation>Chaque ligne doit indiquer des âges, comme 5-9, et une prévalence.</translation></message>
<message><source>Survey, as compiled by Imperial College London</source><translation>Enquête, compilation de l'Imperial College London</translation></message>
<message><source>{value} ({low} to {high})</source><translation>{value} ({low} à {high})</translation></message>
<message><source>US$ {amount}</source><translation>{amount} US$</translation></message>
<message><source>GDP per person</source><translation>PIB par habitant</translation></message>
<message><source>Rule for gaps in coverage</source><translation>Règle des lacunes de couverture</translation></message>
<message><source>Assumed</source><translation>Supposé</translation></message>
<message><source>Births follow from the number of infants</source><translation>Les naissances sont déduites du nombre de nourrissons</translation></message>
<message><source>Not given</source><translation>Non indiqué</translation></message>
<message><source>{count} people</source><translation>{count} personnes</translation></message>
<message><source>{rate} per 1,000 infant girls</source><translation>{rate} pour 1 000 filles de moins d'un an</translation></message>
<message><source>Mean age {age}</source><translation>Âge moyen : {age}</translation></message>
<message><source>{count} births</source><translation>{count} naissances</translation></message>
<message><source>No figure, so taken as zero</source><translation>Aucun chiffre : valeur supposée nulle</translation></message>
<message><source>{source}; the gap rule fills {count} of the years from {first} to {last}</source><translation>{source} ; la règle des lacunes comble {count} des années de {first} à {last}</translation></message>
<message><source>prevalence at all ages (or the number of carriers, or a survey)</source><translation>la prévalence tous âges (ou le nombre de porteurs, ou une enquête)</translation></message>
<message><source>coverage of three infant doses (0% if there is no programme)</source><translation>la couverture par les trois doses du nourrisson (0 % s'il n'y a pas de programme)</translation></message>
<message><source>The stated prevalence is {stated}, but {count} carriers are {implied} of the population. The count is used; remove it to use the prevalence.</source><translation>La prévalence indiquée est de {stated}, mais {count} porteurs représentent {implied} de la population. C'est ce nombre qui est utilisé ; retirez-le pour utiliser la prévalence.</translation></message>
<message><source>{name}: the reported counts imply 100% or more, so 100% is used. Check it.</source><translation>{name} : les effectifs déclarés impliquent 100 % ou plus ; la valeur retenue est 100 %. Vérifiez-la.</translation></message>
<message><source>There is no figure for diagnosis, so nobody is taken to be in care now.</source><translation>Faute de chiffre sur le diagnostic, on suppose que personne n'est actuellement pris en charge.</translation></message>
<message><source>No WHO region is known, so costs start from the Western Pacific's.</source><translation>La Région de l'OMS est inconnue : les coûts de départ sont ceux du Pacifique occidental.</translation></message>
<message><source>The population's ages and growth are built from a few headline figures. Counts far ahead are rough; a data pack or your own table improves them.</source><translation>La structure par âge et la croissance de la population sont déduites de quelques chiffres clés. Les effectifs lointains sont approximatifs ; un paquet de données ou votre propre tableau les améliore.</translation></message>
<message><source>{name} cannot exceed the population.</source><translation>{name} : la valeur ne peut pas dépasser la population.</translation></message>
<message><source>Entered in this project</source><translation>Saisi dans ce projet</translation></message>
<message><source>The table has no values under hepb3_pct or birth_dose_pct.</source><translation>Le tableau n'a aucune valeur sous hepb3_pct ou birth_dose_pct.</translation></message>
<message><source>Give coverage in percent, such as 85, not as a fraction.</source><translation>Indiquez la couverture en pourcentage, comme 85, et non en fraction.</translation></message>
<message><source>{new}; other years scaled from: {old}</source><translation>{new} ; autres années mises à l'échelle d'après : {old}</translation></message>
<message><source>This country profile needs a newer version of hepgui.</source><translation>Ce profil de pays exige une version plus récente de hepgui.</translation></message>
<message><source>This must be a whole number.</source><translation>Il faut ici un nombre entier.</translation></message>
<message><source>This must be a list of rows.</source><translation>Il faut ici une liste de lignes.</translation></message>
<message><source>Each point must be a year and a share.</source><translation>Chaque point doit comporter une année et une part.</translation></message>
<message><source>Mother to child</source><translation>De la mère à l'enfant</translation></message>
<message><source>Among children aged 1 to 4</source><translation>Entre enfants de 1 à 4 ans</translation></message>
<message><source>Among children aged 1 to 14</source><translation>Entre enfants de 1 à 14 ans</translation></message>
<message><source>Unsafe injections and blood</source><translation>Injections et sang à risque</translation></message>
<message><source>Other spread from age 5</source><translation>Autres voies dès 5 ans</translation></message>
<message><source>Antenatal testing and antivirals</source><translation>Dépistage prénatal et antiviraux</translation></message>
<message><source>Catch-up vaccination</source><translation>Vaccination de rattrapage</translation></message>
<message><source>Testing</source><translation>Dépistage</translation></message>
<message><source>Care of diagnosed people</source><translation>Suivi des personnes diagnostiquées</translation></message>
<message><source>Treatment</source><translation>Traitement</translation></message>
<message><source>Safer injections and blood</source><translation>Injections et sang plus sûrs</translation></message>
<message><source>Hospital care</source><translation>Soins hospitaliers</translation></message>
<message><source>Choose a whole year from {first} to 2100.</source><translation>Choisissez une année entière de {first} à 2100.</translation></message>
<message><source>Pregnant women tested</source><translation>Femmes enceintes dépistées</translation></message>
<message><source>Mothers given antivirals</source><translation>Mères sous antiviraux</translation></message>
<message><source>Eligible people treated</source><translation>Personnes éligibles traitées</translation></message>
<message><source>People with chronic infection</source><translation>Personnes infectées chroniques</translation></message>
<message><source>Prevalence at all ages</source><translation>Prévalence tous âges</translation></message>
<message><source>New infections a year</source><translation>Nouvelles infections par an</translation></message>
<message><source>{year} is too far ahead to have been observed.</source><translation>L'année {year} est trop lointaine pour avoir été observée.</translation></message>
<message><source>figure</source><translation>indicateur</translation></message>
<message><source>This must be a number that is not negative.</source><translation>Il faut ici un nombre positif ou nul.</translation></message>
<message><source>This is a share, so it cannot be above 100%.</source><translation>C'est une part : elle ne peut pas dépasser 100 %.</translation></message>
<message><source>Give both ends of the range, or neither.</source><translation>Indiquez les deux bornes de la plage, ou aucune.</translation></message>
<message><source>The range must include the value.</source><translation>La plage doit contenir la valeur.</translation></message>
<message><source>A survey's prevalence must be between 0% and 100%.</source><translation>La prévalence d'une enquête doit être comprise entre 0 % et 100 %.</translation></message>
<message><source>A survey's sample size must be at least 1.</source><translation>L'échantillon d'une enquête doit compter au moins 1 personne.</translation></message>
<message><source>Survey, ages {first} to {last}</source><translation>Enquête, de {first} à {last} ans</translation></message>
<message><source>Ages must be whole years from 0 to 100, the younger first.</source><translation>Les âges doivent être des entiers de 0 à 100, le plus jeune en premier.</translation></message>
<message><source>programme</source><translation>programme</translation></message>
<message><source>Give coverage for at least one year, and each year once.</source><translation>Indiquez la couverture pour au moins une année, et une seule fois par année.</translation></message>
<message><source>Coverage in {year} must be 0% to 100%.</source><translation>La couverture en {year} doit être comprise entre 0 % et 100 %.</translation></message>
<message><source>The gap rule needs 0 to 30 years and a share of 0% to 100%.</source><translation>La règle des lacunes demande de 0 à 30 ans et une part de 0 % à 100 %.</translation></message>
<message><source>Give the country or province a name.</source><translation>Donnez un nom au pays ou à la province.</translation></message>
<message><source>WHO region</source><translation>Région OMS</translation></message>
<message><source>A figure or a coverage history is given twice.</source><translation>Un chiffre ou un historique de couverture est indiqué deux fois.</translation></message>
<message><source>The country planner's first year must be from 1950 to 2100.</source><translation>La première année du planificateur national doit être comprise entre 1950 et 2100.</translation></message>
<message><source>{name}: the ages must be whole years, the younger first.</source><translation>{name} : les âges doivent être des entiers, le plus jeune en premier.</translation></message>
<message><source>An intervention starts before the first year; it acts only from then.</source><translation>Une intervention commence avant la première année ; elle n'agit qu'à partir de celle-ci.</translation></message>
<message><source>“{name}” cannot change over time, so that is ignored.</source><translation>« {name} » ne peut pas varier dans le temps : ce changement est ignoré.</translation></message>
<message><source>Only diagnosed people can be treated, and just {share} of carriers are diagnosed. Add testing to reach more.</source><translation>Seules les personnes diagnostiquées peuvent être traitées, soit {share} des porteurs. Ajoutez le dépistage pour en atteindre davantage.</translation></message>
<message><source>Fall in new chronic infections since 2015</source><translation>Baisse des nouvelles infections chroniques depuis 2015</translation></message>
<message><source>Fall in deaths since 2015</source><translation>Baisse des décès depuis 2015</translation></message>
<message><source>Prevalence at ages five and under</source><translation>Prévalence à 5 ans et moins</translation></message>
<message><source>Mother-to-child transmission</source><translation>Transmission mère-enfant</translation></message>
<message><source>target</source><translation>cible</translation></message>
<message><source>The budget must be a number that is not negative.</source><translation>Le budget doit être un nombre positif ou nul.</translation></message>
<message><source>aim</source><translation>objectif</translation></message>
<message><source>The years to scale up cannot be negative.</source><translation>La durée de déploiement ne peut pas être négative.</translation></message>
<message><source>That makes more than {most} mixes to try.</source><translation>Cela fait plus de {most} combinaisons à essayer.</translation></message>
<message><source>Population by age and sex</source><translation>Population par âge et par sexe</translation></message>
<message><source>Thousands of people at 1 July, one row for each year and sex (F or M). Earlier and later years keep their present shape, scaled to meet yours.</source><translation>Milliers de personnes au 1er juillet, une ligne par année et par sexe (F ou M). Les années antérieures et postérieures gardent leur forme actuelle, mise à l'échelle pour rejoindre les vôtres.</translation></message>
<message><source>Death rates by age and sex</source><translation>Taux de mortalité par âge et par sexe</translation></message>
<message><source>Deaths from all causes per person and year, one row for each period (2020-2025, or its first year) and sex (F or M). A column is named by its youngest age.</source><translation>Décès toutes causes par personne et par an, une ligne par période (2020-2025, ou sa première année) et par sexe (F ou M). Chaque colonne porte le nom de son âge le plus jeune.</translation></message>
<message><source>Fertility by mother's age</source><translation>Fécondité selon l'âge de la mère</translation></message>
<message><source>The percent of total fertility in each age group, one row a year.</source><translation>Le pourcentage de la fécondité totale dans chaque groupe d'âge, une ligne par an.</translation></message>
<message><source>Births, deaths and migration</source><translation>Naissances, décès et migrations</translation></message>
<message><source>Thousands in each calendar year, one row for every year from 1950 to 2100.</source><translation>En milliers par année civile, une ligne pour chaque année de 1950 à 2100.</translation></message>
<message><source>Vaccine coverage</source><translation>Couverture vaccinale</translation></message>
<message><source>Percent of infants, one row a year. Empty cells are filled by the gap rule.</source><translation>Pourcentage des nourrissons, une ligne par an. La règle des lacunes remplit les cellules vides.</translation></message>
<message><source>Prevalence surveys</source><translation>Enquêtes de prévalence</translation></message>
<message><source>Percent HBsAg-positive, with both ages included. The sample size may be empty.</source><translation>Pourcentage d'AgHBs positifs, les deux âges inclus. La taille de l'échantillon peut rester vide.</translation></message>
<message><source>table</source><translation>tableau</translation></message>
<message><source>The table lacks the columns {names}.</source><translation>Il manque au tableau les colonnes {names}.</translation></message>
<message><source>The table has two columns named {name}.</source><translation>Le tableau a deux colonnes nommées {name}.</translation></message>
<message><source>Row {number}</source><translation>Ligne {number}</translation></message>
<message><source>The table has no rows.</source><translation>Le tableau n'a aucune ligne.</translation></message>
<message><source>The cell under {column} is empty.</source><translation>La cellule sous {column} est vide.</translation></message>
<message><source>Write the sex as F or M, not {text}.</source><translation>Écrivez F ou M pour le sexe, et non {text}.</translation></message>
<message><source>Each row must hold {count} numbers.</source><translation>Chaque ligne doit contenir {count} nombres.</translation></message>
<message><source>A year is given twice, or the years are out of order.</source><translation>Une année figure deux fois, ou les années ne sont pas dans l'ordre.</translation></message>
<message><source>Each year needs one row for women and one for men.</source><translation>Il faut, pour chaque année, une ligne pour les femmes et une pour les hommes.</translation></message>
<message><source>Give one row for every year from 1950 to 2100.</source><translation>Indiquez une ligne pour chaque année de 1950 à 2100.</translation></message>
<message><source>A value is negative.</source><translation>Une valeur est négative.</translation></message>
<message><source>There must be some young children and some adults.</source><translation>Il doit y avoir de jeunes enfants et des adultes.</translation></message>
<message><source>Give the population in thousands, not in people.</source><translation>Indiquez la population en milliers, et non en personnes.</translation></message>
<message><source>Give deaths per person and year, not per thousand.</source><translation>Indiquez les décès par personne et par an, et non pour mille.</translation></message>
<message><source>The percentages must add up to 100.</source><translation>Le total des pourcentages doit faire 100.</translation></message>
<message><source>{year} is not a whole year from 1950 to 2100.</source><translation>{year} n'est pas une année entière de 1950 à 2100.</translation></message>
<message><source>Choose 2 to {most} draws, and a seed of 0 or more.</source><translation>Choisissez de 2 à {most} tirages, et une graine de 0 ou plus.</translation></message>
<message><source>No uncertainty can be given: the draws could not match the figures.</source><translation>L'incertitude ne peut pas être donnée : les tirages n'ont pas pu reproduire les chiffres.</translation></message>
<message><source>{failed} of {count} draws could not match the figures and are left out, so the intervals may be too narrow.</source><translation>Les tirages qui n'ont pas pu reproduire les chiffres ({failed} sur {count}) sont exclus : les intervalles peuvent être trop étroits.</translation></message>
<message><source>Hepatitis B in {place}</source><translation>Hépatite B : {place}</translation></message>
<message><source>Hepatitis B: comparison of scenarios</source><translation>Hépatite B : comparaison de scénarios</translation></message>
<message><source>Made with hepgui {version} on {day}.</source><translation>Réalisé avec hepgui {version} le {day}.</translation></message>
<message><source>WHO's targets</source><translation>Les cibles de l'OMS</translation></message>
<message><source>Costs</source><translation>Coûts</translation></message>
<message><source>The data</source><translation>Les données</translation></message>
<message><source>Model projections for {period}, for a population of {size}.</source><translation>Projections du modèle pour la période de {period} ; population : {size}.</translation></message>
<message><source>Findings</source><translation>Constats</translation></message>
<message><source>The scenario is:</source><translation>Le scénario :</translation></message>
<message><source>These avert the most. {count} more follow on the next pages.</source><translation>Ces scénarios sont les plus efficaces. Les pages suivantes en présentent {count} de plus.</translation></message>
<message><source>Share of people infected</source><translation>Part des personnes infectées</translation></message>
<message><source>These are projections from a simple model without ages, not forecasts. Use them to compare options, not to set exact targets.</source><translation>Ce sont des projections d'un modèle simple, sans âges, et non des prévisions. Utilisez-les pour comparer des options, pas pour fixer des cibles précises.</translation></message>
<message><source>These are model projections for planning, not forecasts. Costs are discounted, net of care saved, and rest on regional unit costs unless you replaced them. A DALY is one healthy year of life lost.</source><translation>Ce sont des projections d'un modèle pour la planification, et non des prévisions. Les coûts sont actualisés, nets des soins évités, et reposent sur des coûts unitaires régionaux, sauf si vous les avez remplacés. Une EVCI est une année de vie en bonne santé perdue.</translation></message>
<message><source>They rest on illustrative values that were not measured in your setting.</source><translation>Elles reposent sur des valeurs illustratives, qui n'ont pas été mesurées dans votre contexte.</translation></message>
<message><source>Some values of the baseline were fitted to data.</source><translation>Certaines valeurs de la référence ont été ajustées à des données.</translation></message>
<message><source>A range holds 95% of the runs with varied values.</source><translation>Une plage contient 95 % des simulations faites en variant les valeurs.</translation></message>
<message><source>The runs gave warnings: read them under “Limits”.</source><translation>Les simulations ont produit des avertissements : lisez-les sous « Limites ».</translation></message>
<message><source>Results in detail</source><translation>Résultats détaillés</translation></message>
<message><source>Numbers averted are worked out before rounding; a negative one is an increase.</source><translation>Les nombres évités sont calculés avant arrondi ; un nombre négatif est une hausse.</translation></message>
<message><source>R0 is the number of people one case infects while infection is rare; “after” is with the interventions in force at the end.</source><translation>R0 est le nombre de personnes qu'un cas infecte tant que l'infection est rare ; « après » tient compte des interventions en vigueur à la fin.</translation></message>
<message><source>Limits</source><translation>Limites</translation></message>
<message><source>Ranges hold 95% of {count:,} runs with the values drawn from their ranges. They leave out doubt about the model itself and how far a policy is carried out.</source><translation>Les plages contiennent 95 % de {count:,} simulations dont les valeurs sont tirées dans leurs plages. Elles ne couvrent ni les doutes sur le modèle lui-même, ni le degré d'application d'une politique.</translation></message>
<message><source>Each scenario is one run with fixed values: the figures carry no margin of error.</source><translation>Chaque scénario est une seule simulation à valeurs fixes : les chiffres sont donnés sans marge d'erreur.</translation></message>
<message><source>Costs are not included: what averts most may not be the best buy.</source><translation>Les coûts ne sont pas inclus : l'option la plus efficace n'est pas forcément la plus rentable.</translation></message>
<message><source>Assumptions of the model “{title}”</source><translation>Hypothèses du modèle « {title} »</translation></message>
<message><source>Results</source><translation>Résultats</translation></message>
<message><source>Targets, costs and data</source><translation>Cibles, coûts et données</translation></message>
<message><source>Assumptions</source><translation>Hypothèses</translation></message>
<message><source>{first} to {last}</source><translation>{first} à {last}</translation></message>
<message><source>People a year</source><translation>Personnes par an</translation></message>
<message><source>People</source><translation>Personnes</translation></message>
<message><source>Percentage points</source><translation>Points de pourcentage</translation></message>
<message><source>% of population</source><translation>% de la population</translation></message>
<message><source>{what}, cumulative</source><translation>{what}, en cumul</translation></message>
<message><source>{what}: difference from the baseline</source><translation>{what} : écart à la référence</translation></message>
<message><source>Among the alternatives, only “{name}” is shaded.</source><translation>Parmi les autres scénarios, seul « {name} » a une zone ombrée.</translation></message>
<message><source>{what} averted</source><translation>{what} en moins</translation></message>
<message><source>{what} (people)</source><translation>{what} (personnes)</translation></message>
<message><source>The lines span 95% of the draws.</source><translation>Les traits couvrent 95 % des tirages.</translation></message>
<message><source>Scenario</source><translation>Scénario</translation></message>
<message><source>R0 before</source><translation>R0 avant</translation></message>
<message><source>R0 after</source><translation>R0 après</translation></message>
<message><source>Infected in {year}</source><translation>Infectés en {year}</translation></message>
<message><source>Extra cost (US$, discounted)</source><translation>Surcoût actualisé (US$)</translation></message>
<message><source>US$ per DALY averted</source><translation>US$ par EVCI évitée</translation></message>
<message><source>Results for {period}, in a starting population of {size}</source><translation>Résultats de {period} ; population initiale : {size}</translation></message>
<message><source>Where 95% of the draws lie</source><translation>Où se situent 95 % des tirages</translation></message>
<message><source>The scenarios</source><translation>Les scénarios</translation></message>
<message><source>What it is</source><translation>Description</translation></message>
<message><source>Of WHO's {total} impact targets, {met} would be met by 2030</source><translation>Cibles d'impact de l'OMS qui seraient atteintes d'ici 2030 : {met} sur {total}</translation></message>
<message><source>; {count} not even by 2100.</source><translation>, et il en manquerait encore {count} en 2100.</translation></message>
<message><source>, and all by {year}.</source><translation>, et toutes d'ici {year}.</translation></message>
<message><source>at most {level}</source><translation>au plus {level}</translation></message>
<message><source>at least {level}</source><translation>au moins {level}</translation></message>
<message><source>a rise of {share}</source><translation>hausse de {share}</translation></message>
<message><source>Met from (95% of draws)</source><translation>Atteinte dès (95 % des tirages)</translation></message>
<message><source>Draws on time</source><translation>Tirages à temps</translation></message>
<message><source>WHO's targets for 2030: {name}</source><translation>Cibles de l'OMS pour 2030 : {name}</translation></message>
<message><source>The year from which each of WHO's impact targets is met</source><translation>Année à partir de laquelle chaque cible d'impact de l'OMS est atteinte</translation></message>
<message><source>The whole programme, hospital care included, costs about US$ {budget} a year on average.</source><translation>Le programme entier, soins hospitaliers compris, coûte en moyenne environ {budget} US$ par an.</translation></message>
<message><source>“{name}” costs about US$ {yearly} a year more than the baseline: US$ {total} by {year}, or US$ {discounted} discounted.</source><translation>« {name} » coûte environ {yearly} US$ de plus par an que la référence : {total} US$ d'ici {year}, ou {discounted} US$ après actualisation.</translation></message>
<message><source>“{name}” costs about US$ {yearly} a year less than the baseline: US$ {total} by {year}, or US$ {discounted} discounted.</source><translation>« {name} » coûte environ {yearly} US$ de moins par an que la référence : {total} US$ d'ici {year}, ou {discounted} US$ après actualisation.</translation></message>
<message><source>saves money</source><translation>fait économiser</translation></message>
<message><source>does harm</source><translation>est nuisible</translation></message>
<message><source>left out: less health than the baseline</source><translation>exclu : moins de santé que la référence</translation></message>
<message><source>another does more for less</source><translation>un autre fait mieux pour moins cher</translation></message>
<message><source>a blend of others does better</source><translation>un mélange d'autres fait mieux</translation></message>
<message><source>the cheapest efficient option</source><translation>l'option efficiente la moins chère</translation></message>
<message><source>efficient: US$ {cost} per further DALY over “{name}”</source><translation>efficient : {cost} US$ par EVCI évitée de plus que « {name} »</translation></message>
<message><source>Extra cost (US$)</source><translation>Surcoût (US$)</translation></message>
<message><source>DALYs averted</source><translation>EVCI évitées</translation></message>
<message><source>Value for money to {year}, discounted at {rate} a year</source><translation>Coût-efficacité jusqu'en {year}, actualisation de {rate} par an</translation></message>
<message><source>The same, counted to 2100</source><translation>Même calcul, jusqu'en 2100</translation></message>
<message><source>Efficient frontier</source><translation>Frontière d'efficience</translation></message>
<message><source>DALYs averted (discounted)</source><translation>EVCI évitées (actualisées)</translation></message>
<message><source>A DALY is one year of healthy life lost. Further right and lower is better.</source><translation>Une EVCI est une année de vie en bonne santé perdue. Le mieux se trouve en bas à droite.</translation></message>
<message><source>Cost against health gained</source><translation>Coût et gain de santé</translation></message>
<message><source>Total</source><translation>Total</translation></message>
<message><source>US$ a year</source><translation>US$ par an</translation></message>
<message><source>Not discounted. Unit costs are regional starting values: replace them with your own.</source><translation>Sans actualisation. Les coûts unitaires sont des valeurs régionales de départ : remplacez-les par les vôtres.</translation></message>
<message><source>Yearly budget: {name}</source><translation>Budget annuel : {name}</translation></message>
<message><source>agrees</source><translation>concorde</translation></message>
<message><source>differs</source><translation>diffère</translation></message>
<message><source>not fitted; {verdict}</source><translation>non ajusté ; {verdict}</translation></message>
<message><source>Data</source><translation>Données</translation></message>
<message><source>Source</source><translation>Source</translation></message>
<message><source>(in part by rule)</source><translation>(en partie par règle)</translation></message>
<message><source>The data for {name}</source><translation>Données : {name}</translation></message>
<message><source>Input</source><translation>Donnée</translation></message>
<message><source>Value</source><translation>Valeur</translation></message>
<message><source>Flow diagram: {model}</source><translation>Schéma des flux : {model}</translation></message>
<message><source>(rates × {scale} a year)</source><translation>(taux × {scale} par an)</translation></message>
<message><source>see equations</source><translation>voir les équations</translation></message>
<message><source>Most {what} averted:</source><translation>Plus forte baisse des {what} :</translation></message>
<message><source>The baseline gives no believable projection. {why}</source><translation>La référence ne donne aucune projection crédible. {why}</translation></message>
<message><source>In the baseline{name}, the share of people infected goes from {start} in {first} to {end} in {last}.</source><translation>Dans le scénario de référence{name}, la part des personnes infectées passe de {start} en {first} à {end} en {last}.</translation></message>
<message><source>Baseline</source><translation>Référence</translation></message>
<message><source>That period sees about {totals}.</source><translation>Sur cette période, on compte environ {totals}.</translation></message>
<message><source>“{name}” cannot be compared, because a run is not believable.</source><translation>Le scénario « {name} » ne peut pas être comparé, car une simulation n'est pas crédible.</translation></message>
<message><source>“{name}” rests on another model or unit: it has {own} infected in {year}, against {base} in the baseline.</source><translation>« {name} » repose sur un autre modèle ou une autre unité : on y compte {own} de personnes infectées en {year}, contre {base} dans la référence.</translation></message>
<message><source>“{name}” rests on a fit to your data: it has {own} infected in {year}, against {base} in the baseline.</source><translation>« {name} » repose sur un ajustement à vos données : on y compte {own} de personnes infectées en {year}, contre {base} dans la référence.</translation></message>
<message><source>range {interval}</source><translation>plage de {interval}</translation></message>
<message><source>averts about {what}</source><translation>évite environ {what}</translation></message>
<message><source>adds about {what}</source><translation>ajoute environ {what}</translation></message>
<message><source>“{name}” averts nothing by {year}, compared with the baseline.</source><translation>« {name} » n'évite rien d'ici {year} par rapport à la référence.</translation></message>
<message><source>“{name}” {effects} by {year}.</source><translation>« {name} » {effects} d'ici {year}.</translation></message>
<message><source> but </source><translation> mais </translation></message>
<message><source>More people live with hepatitis B, since fewer die of it.</source><translation>Plus de personnes vivent avec l'hépatite B, car moins en meurent.</translation></message>
<message><source>Most of the benefit comes later: {deaths} deaths averted by {year}</source><translation>L'essentiel du bénéfice vient plus tard : {deaths} décès évités d'ici {year}</translation></message>
<message><source>, at US$ {each} per healthy year.</source><translation>, à {each} US$ par année en bonne santé.</translation></message>
<message><source>It saves US$ {cost} in all, discounted.</source><translation>L'économie totale actualisée est de {cost} US$.</translation></message>
<message><source>It costs US$ {cost} more in all, discounted: US$ {each} per healthy year gained.</source><translation>Le surcoût total actualisé est de {cost} US$, soit {each} US$ par année en bonne santé gagnée.</translation></message>
<message><source>It costs US$ {cost} more in all, discounted.</source><translation>Le surcoût total actualisé est de {cost} US$.</translation></message>
<message><source>In no scenario does hepatitis B die out, however long it is kept up.</source><translation>Aucun scénario ne fait disparaître l'hépatite B, quelle que soit sa durée.</translation></message>
<message><source>Kept up, every scenario would in time end hepatitis B, the baseline included.</source><translation>S'ils étaient maintenus, tous les scénarios finiraient par éliminer l'hépatite B, y compris la référence.</translation></message>
<message><source>Kept up, {count} of the scenarios would in time end hepatitis B.</source><translation>S'ils étaient maintenus, {count} des scénarios finiraient par éliminer l'hépatite B.</translation></message>
<message><source>Kept up, {names} would in time end hepatitis B.</source><translation>En maintenant {names}, on finirait par éliminer l'hépatite B.</translation></message>
<message><source>The scenario that the others are compared with: usually, no new policy.</source><translation>Le scénario auquel les autres sont comparés : en général, sans nouvelle politique.</translation></message>
<message><source>The share of people who are infected at one time.</source><translation>La part des personnes infectées à un moment donné.</translation></message>
<message><source>Chronic</source><translation>Chronique</translation></message>
<message><source>An infection that lasts over six months, and can lead to liver disease.</source><translation>Se dit d'une infection qui dure plus de six mois et peut entraîner une maladie du foie.</translation></message>
<message><source>Carrier</source><translation>Porteur</translation></message>
<message><source>A person who stays infected and can infect others, often without symptoms.</source><translation>Une personne qui reste infectée et peut en infecter d'autres, souvent sans symptômes.</translation></message>
<message><source>Averted</source><translation>Évité</translation></message>
<message><source>Prevented: the number in the baseline less the number in the scenario.</source><translation>Ce qui est « en moins » : le nombre dans la référence moins le nombre dans le scénario.</translation></message>
<message><source>Birth dose</source><translation>Dose de naissance</translation></message>
<message><source>A dose of hepatitis B vaccine given within 24 hours of birth.</source><translation>Une dose de vaccin contre l'hépatite B administrée dans les 24 heures suivant la naissance.</translation></message>
<message><source>How many people one case infects while infection is rare. Above 1, it spreads.</source><translation>Le nombre de personnes qu'un cas infecte tant que l'infection est rare. Au-dessus de 1, elle se propage.</translation></message>
<message><source>Equilibrium</source><translation>Équilibre</translation></message>
<message><source>A state in which the size of every group no longer changes.</source><translation>Un état où la taille d'aucun groupe ne change plus.</translation></message>
<message><source>Endemic</source><translation>Endémique</translation></message>
<message><source>Present for good, at a steady level.</source><translation>Présent durablement, à un niveau stable.</translation></message>
<message><source>Eigenvalue</source><translation>Valeur propre</translation></message>
<message><source>The rate at which a small disturbance grows or, if negative, fades.</source><translation>Le taux auquel une petite perturbation croît ou, s'il est négatif, s'estompe.</translation></message>
<message><source>Bifurcation</source><translation>Bifurcation</translation></message>
<message><source>A tipping point, at which a small change alters the long-run outcome.</source><translation>Un point de bascule, où un petit changement modifie l'issue à long terme.</translation></message>
<message><source>Draw</source><translation>Tirage</translation></message>
<message><source>One run of the model, with every value picked at random from its range.</source><translation>Une simulation du modèle où chaque valeur est tirée au hasard dans sa plage.</translation></message>
<message><source>Median</source><translation>Médiane</translation></message>
<message><source>The middle result: half of the draws lie above it.</source><translation>Le résultat du milieu : la moitié des tirages sont au-dessus.</translation></message>
<message><source>DALY</source><translation>EVCI</translation></message>
<message><source>Disability-adjusted life year: one year of healthy life lost.</source><translation>Année de vie corrigée de l'incapacité (DALY en anglais) : une année de vie en bonne santé perdue.</translation></message>
<message><source>Discounted</source><translation>Actualisé</translation></message>
<message><source>Counting later costs and health as worth a little less each year.</source><translation>Les coûts et la santé futurs comptent un peu moins pour chaque année d'éloignement.</translation></message>
<message><source>The options that no other, and no blend of others, beats for the money.</source><translation>Les options qu'aucune autre, ni aucun mélange d'autres, ne surpasse à dépense égale.</translation></message>
<message><source>Calibration</source><translation>Calage</translation></message>
<message><source>Adjusting a few values until the model agrees with the data.</source><translation>Le réglage de quelques valeurs jusqu'à ce que le modèle concorde avec les données.</translation></message>
<message><source>HBsAg</source><translation>AgHBs</translation></message>
<message><source>The blood marker which shows that a person is infected now.</source><translation>Le marqueur sanguin qui montre qu'une personne est actuellement infectée.</translation></message>
<message><source>How closely a result follows one value, with the others accounted for.</source><translation>La force du lien entre un résultat et une valeur, compte tenu des autres.</translation></message>
<message><source>A method that splits the variance of a result among the uncertain values.</source><translation>Une méthode qui répartit la variance d'un résultat entre les valeurs incertaines.</translation></message>
<message><source>undefined</source><translation>non défini</translation></message>
<message><source>New cases per case while infection is rare (R0)</source><translation>Nouveaux cas par cas si l'infection est rare (R0)</translation></message>
<message><source>R0 is the number of people that one case infects while infection is rare. Above 1 it spreads. An arrow shows the change that interventions make.</source><translation>R0 est le nombre de personnes qu'un cas infecte tant que l'infection est rare. Au-dessus de 1, elle se propage. Une flèche montre l'effet des interventions.</translation></message>
<message><source>Living with hepatitis B in {year}</source><translation>Vivant avec l'hépatite B en {year}</translation></message>
<message><source>Share of people infected, {first} → {last}</source><translation>Part des infectés, {first} → {last}</translation></message>
<message><source>{what} by {last}, among {size} people</source><translation>{what} d'ici {last}, sur {size} personnes</translation></message>
<message><source>{what}, {first} to {last}</source><translation>{what}, {first} à {last}</translation></message>
<message><source>This is uncertain: the range of R0 includes 1.</source><translation>C'est incertain : la plage de R0 contient 1.</translation></message>
<message><source>These values give no believable projection: see the note below.</source><translation>Ces valeurs ne donnent aucune projection crédible : voir la remarque ci-dessous.</translation></message>
<message><source>That is over 100 million pixels. Choose a smaller size or resolution.</source><translation>Cela dépasse 100 millions de pixels. Réduisez la taille ou la résolution.</translation></message>
<message><source>{title} (continued)</source><translation>{title} (suite)</translation></message>
<message><source>{path}: the name must end in .pdf, .docx or .xlsx.</source><translation>{path} : le nom doit se terminer par .pdf, .docx ou .xlsx.</translation></message>
<message><source>Warning: </source><translation>Attention : </translation></message>
<message><source>{low} to {high}</source><translation>{low} à {high}</translation></message>
<message><source>These are model projections for planning.</source><translation>Ce sont des projections d'un modèle pour la planification.</translation></message>
<message><source>No value has a range, so no uncertainty is shown.</source><translation>Aucune valeur n'a de plage : aucune incertitude n'est affichée.</translation></message>
<message><source>Every range was entered or fitted.</source><translation>Toutes les plages ont été saisies ou ajustées.</translation></message>
<message><source>{assumed} of {total} ranges are assumed (up to ±{spread}).</source><translation>Plages supposées : {assumed} sur {total} (jusqu'à ±{spread}).</translation></message>
<message><source>Shading: 50% and 95% of draws; thin line: median.</source><translation>Zones ombrées : 50 % et 95 % des tirages ; trait fin : médiane.</translation></message>
<message><source>The value of {names} lies outside its range, so line and shading may disagree.</source><translation>Valeur hors de sa plage pour {names} : la courbe et la zone ombrée peuvent diverger.</translation></message>
<message><source>From a fit</source><translation>D'un ajustement</translation></message>
<message><source>Low</source><translation>Min.</translation></message>
<message><source>High</source><translation>Max.</translation></message>
<message><source>Name</source><translation>Nom</translation></message>
<message><source>Distribution</source><translation>Distribution</translation></message>
<message><source>Ranges of {scenario}</source><translation>Plages : {scenario}</translation></message>
<message><source>Series</source><translation>Série</translation></message>
<message><source>Over time</source><translation>Évolution</translation></message>
<message><source>By age</source><translation>Par âge</translation></message>
<message><source>Compare</source><translation>Comparer</translation></message>
<message><source>Scenarios</source><translation>Scénarios</translation></message>
<message><source>Budget and value</source><translation>Budget et rentabilité</translation></message>
<message><source>Best mix</source><translation>Combinaison</translation></message>
<message><source>Data and fit</source><translation>Données et calage</translation></message>
<message><source>Inputs and assumptions</source><translation>Données et hypothèses</translation></message>
<message><source>Values and sources</source><translation>Valeurs et sources</translation></message>
<message><source>Vary one value</source><translation>Varier une valeur</translation></message>
<message><source>Several starts</source><translation>Plusieurs départs</translation></message>
<message><source>Phase plane</source><translation>Plan de phase</translation></message>
<message><source>Best schedule</source><translation>Calendrier optimal</translation></message>
<message><source>Will it persist?</source><translation>Persistance</translation></message>
<message><source>What would end it?</source><translation>Comment l'éliminer ?</translation></message>
<message><source>Stability</source><translation>Stabilité</translation></message>
<message><source>How sure is R0?</source><translation>R0 est-il sûr ?</translation></message>
<message><source>From any start?</source><translation>De tout départ ?</translation></message>
<message><source>What matters most</source><translation>Facteurs clés</translation></message>
<message><source>Sensitivity</source><translation>Sensibilité</translation></message>
<message><source>What drives the uncertainty</source><translation>Sources d'incertitude</translation></message>
<message><source>R0 over two values</source><translation>R0 selon deux valeurs</translation></message>
<message><source>Your data</source><translation>Vos données</translation></message>
<message><source>Diagram and equations</source><translation>Schéma et équations</translation></message>
<message><source>R0 and bounds</source><translation>R0 et bornes</translation></message>
<message><source>Differences from the paper</source><translation>Écarts à l'article</translation></message>
<message><source>What would a policy change? Add one to compare with the baseline.</source><translation>Que changerait une politique ? Ajoutez-en une pour la comparer à la référence.</translation></message>
<message><source>Choose an intervention, such as vaccinating newborns, and the year it starts. You will see the infections and deaths it averts, and can export a brief.</source><translation>Choisissez une intervention, comme la vaccination des nouveau-nés, et son année de début. Vous verrez les infections et les décès qu'elle évite, et pourrez exporter une note de synthèse.</translation></message>
<message><source>Add a scenario…</source><translation>Ajouter un scénario…</translation></message>
<message><source>Ready scenarios</source><translation>Scénarios prêts</translation></message>
<message><source>Show</source><translation>Afficher</translation></message>
<message><source>Curves</source><translation>Courbes</translation></message>
<message><source>Difference from baseline</source><translation>Écart à la référence</translation></message>
<message><source>Ranked by number averted</source><translation>Classement par nombre évité</translation></message>
<message><source>as</source><translation>en</translation></message>
<message><source>What differs between the scenarios</source><translation>Ce qui distingue les scénarios</translation></message>
<message><source>Export the brief as PDF…</source><translation>Exporter la note en PDF…</translation></message>
<message><source>Add them all</source><translation>Tout ajouter</translation></message>
<message><source>This view does not apply to this model.</source><translation>Cette vue ne s'applique pas à ce modèle.</translation></message>
<message><source>Range of {symbol}</source><translation>Plage de {symbol}</translation></message>
<message><source>{range}: the second number must be the larger.</source><translation>{range} : le second nombre doit être le plus grand.</translation></message>
<message><source>Choose a year after {first}, up to {last}.</source><translation>Choisissez une année après {first}, jusqu'à {last}.</translation></message>
<message><source>With interventions</source><translation>Avec interventions</translation></message>
<message><source>Before interventions</source><translation>Avant interventions</translation></message>
<message><source>Values</source><translation>Valeurs</translation></message>
<message><source>The model's own units</source><translation>Unités du modèle</translation></message>
<message><source>Share a year</source><translation>Part par an</translation></message>
<message><source>Share of population</source><translation>Part de la population</translation></message>
<message><source>This model names no measures (levers), so there is nothing to plan.</source><translation>Ce modèle ne définit aucune mesure (levier) : il n'y a rien à planifier.</translation></message>
<message><source>The plan replaces what this scenario changes after {year}.</source><translation>Le plan remplace ce que ce scénario change après {year}.</translation></message>
<message><source>Doing nothing more</source><translation>Ne rien faire de plus</translation></message>
<message><source>Best constant effort</source><translation>Meilleur effort constant</translation></message>
<message><source>Effort over time, and what it achieves</source><translation>L'effort au fil du temps et ses effets</translation></message>
<message><source>Make this a scenario</source><translation>En faire un scénario</translation></message>
<message><source>How the schedule was found</source><translation>Comment le calendrier a été trouvé</translation></message>
<message><source>Schedule (not converged)</source><translation>Calendrier (sans convergence)</translation></message>
<message><source>Starting in</source><translation>À partir de</translation></message>
<message><source>Start the plan in {first} or later, and before {last}.</source><translation>Faites commencer le plan en {first} ou plus tard, et avant {last}.</translation></message>
<message><source>Levers</source><translation>Leviers</translation></message>
<message><source>To reduce</source><translation>Pour réduire</translation></message>
<message><source>{name}: cost weight</source><translation>{name} : poids du coût</translation></message>
<message><source>{name}: least; most</source><translation>{name} : min. ; max.</translation></message>
<message><source>Discount rate a year</source><translation>Actualisation par an</translation></message>
<message><source>The best schedule was not found.</source><translation>Le calendrier optimal n'a pas été trouvé.</translation></message>
<message><source>Within these bounds, every schedule costs more than doing nothing more.</source><translation>Entre ces bornes, tout calendrier coûte plus cher que de ne rien faire de plus.</translation></message>
<message><source>At these cost weights, extra effort gains next to nothing.</source><translation>Avec ces poids des coûts, un effort supplémentaire n'apporte presque rien.</translation></message>
<message><source>Counting illness and effort at your cost weights, the best schedule costs {saving} less than doing nothing more, and {gain} less than the best constant effort.</source><translation>En comptant la maladie et l'effort selon vos poids, le calendrier optimal coûte {saving} de moins que de ne rien faire de plus, et {gain} de moins que le meilleur effort constant.</translation></message>
<message><source>Plan</source><translation>Plan</translation></message>
<message><source>Illness</source><translation>Maladie</translation></message>
<message><source>Effort</source><translation>Effort</translation></message>
<message><source>Saving</source><translation>Économie</translation></message>
<message><source>Cost, in points (not money)</source><translation>Coût, en points (pas en argent)</translation></message>
<message><source>The cost weights are your judgement, not data. Each year costs {burden} as a share of the population, plus each measure's weight × its extra level squared: at weight 1, a level of 0.1 costs as much as 1% of the population being affected. Effort fades near the end only because nothing after the last year is counted.</source><translation>Les poids des coûts relèvent de votre jugement, pas des données. Le coût de chaque année est « {burden} » en part de la population, plus le poids de chaque mesure × le carré de son niveau supplémentaire : avec un poids de 1, un niveau de 0,1 coûte autant que 1 % de la population touchée. L'effort ne faiblit vers la fin que parce que rien n'est compté après la dernière année.</translation></message>
<message><source>By Pontryagin's principle: the adjoint equations are derived from the model's own equations, and the levels are improved until they minimise the Hamiltonian at every time. They are on average {distance} of their range from that, and the cost agrees with an accurate run to {error}. The condition is necessary, not sufficient, so the search was started from two schedules and the cheaper result kept.</source><translation>Par le principe de Pontryagin : les équations adjointes sont dérivées de celles du modèle, et les niveaux sont améliorés jusqu'à minimiser le hamiltonien à tout instant. Ils s'en écartent en moyenne de {distance} de leur plage, et le coût concorde à {error} près avec une simulation précise. La condition étant nécessaire mais non suffisante, la recherche est partie de deux calendriers et le résultat le moins coûteux a été retenu.</translation></message>
<message><source>Curves for some years</source><translation>Courbes de quelques années</translation></message>
<message><source>Map of all years</source><translation>Carte de toutes les années</translation></message>
<message><source>In {first}, infection is most common at age {age} ({level}). Among children under five it goes from {young} then to {later} in {last}.</source><translation>En {first}, l'infection est la plus fréquente à l'âge de {age} ans ({level}). Chez les moins de cinq ans, elle passe de {young} à cette date à {later} en {last}.</translation></message>
<message><source>Prevalence by age: {name}</source><translation>Prévalence par âge : {name}</translation></message>
<message><source>Age (years)</source><translation>Âge (ans)</translation></message>
<message><source>% infected</source><translation>% d'infectés</translation></message>
<message><source>under {level}%</source><translation>moins de {level} %</translation></message>
<message><source>from {level}%</source><translation>{level} % ou plus</translation></message>
<message><source>Central values, without their uncertainty.</source><translation>Valeurs centrales, sans leur incertitude.</translation></message>
<message><source>This view needs the country as the baseline.</source><translation>Cette vue exige que la référence soit le pays.</translation></message>
<message><source>the cheapest way to a target</source><translation>le moindre coût pour une cible</translation></message>
<message><source>the best use of a budget</source><translation>le meilleur usage d'un budget</translation></message>
<message><source>Find</source><translation>Trouver</translation></message>
<message><source>No change from the baseline.</source><translation>Aucun changement par rapport à la référence.</translation></message>
<message><source>Extra budget, average (US$ a year)</source><translation>Surcoût moyen (US$ par an)</translation></message>
<message><source>Extra budget, dearest year (US$)</source><translation>Surcoût, année la plus chère (US$)</translation></message>
<message><source>Infections averted</source><translation>Infections évitées</translation></message>
<message><source>Deaths averted</source><translation>Décès évités</translation></message>
<message><source>Against the baseline, to {year}</source><translation>Par rapport à la référence, jusqu'en {year}</translation></message>
<message><source>This is the best of {count:,} mixes of set coverage levels, at the central values. Costs are net of hospital care saved.</source><translation>C'est la meilleure de {count:,} combinaisons de niveaux de couverture prédéfinis, aux valeurs centrales. Les coûts sont nets des soins hospitaliers évités.</translation></message>
<message><source>by</source><translation>d'ici</translation></message>
<message><source>The cheapest mix that meets the target ({target}: {level}) by {year}:</source><translation>La combinaison la moins chère qui atteint la cible ({target} : {level}) d'ici {year} :</translation></message>
<message><source>No mix meets the target ({target}: {level}) by {year}. The closest, at {value}:</source><translation>Aucune combinaison n'atteint la cible ({target} : {level}) d'ici {year}. La plus proche, à {value} :</translation></message>
<message><source>Mix for {year}</source><translation>Combinaison pour {year}</translation></message>
<message><source>Extra US$ a year</source><translation>US$ en plus par an</translation></message>
<message><source>New infections</source><translation>Nouvelles infections</translation></message>
<message><source>To avert</source><translation>Pour éviter</translation></message>
<message><source>In every year, not only on average</source><translation>Chaque année, pas seulement en moyenne</translation></message>
<message><source>For an extra US$ {budget} a year, this mix averts the most {aim}:</source><translation>Pour {budget} US$ de plus par an, cette combinaison réduit le plus les {aim} :</translation></message>
<message><source>Mix for US$ {budget}</source><translation>Combinaison à {budget} US$</translation></message>
<message><source>Change the data, or add a survey…</source><translation>Modifier les données, ajouter une enquête…</translation></message>
<message><source>Fitted</source><translation>Ajusté</translation></message>
<message><source>Prior centre</source><translation>Centre a priori</translation></message>
<message><source>The fitted values</source><translation>Les valeurs ajustées</translation></message>
<message><source>Range counted as a match</source><translation>Plage jugée concordante</translation></message>
<message><source>For comparison, GDP per person was US$ {gdp} in {year}.</source><translation>À titre de comparaison, le PIB par habitant était de {gdp} US$ en {year}.</translation></message>
<message><source>See what a policy would change</source><translation>Voir l'effet d'une politique</translation></message>
<message><source>Every input has a source and a year, and you can replace any of them.</source><translation>Chaque donnée a une source et une année, et vous pouvez toutes les remplacer.</translation></message>
<message><source>The first four are impact targets; the others are coverage. A target counts as met from the year after which it stays met. Falls are in numbers of people, so a growing population makes them harder to reach.</source><translation>Les quatre premières sont des cibles d'impact, les autres de couverture. Une cible compte comme atteinte à partir de l'année où elle le reste. Les baisses portent sur des nombres de personnes : une population croissante les rend plus difficiles à obtenir.</translation></message>
<message><source>Key results</source><translation>Résultats clés</translation></message>
<message><source>New infections by route</source><translation>Nouvelles infections par voie</translation></message>
<message><source>Log scale</source><translation>Échelle log</translation></message>
<message><source>Data table</source><translation>Tableau</translation></message>
<message><source>Upright line: the projection starts.</source><translation>Trait vertical : début de la projection.</translation></message>
<message><source>This model lists no differences from a printed paper.</source><translation>Ce modèle ne signale aucun écart avec un article publié.</translation></message>
<message><source>hepgui uses the paper's equations exactly and computes everything else from them. In these places the result differs from what is printed.</source><translation>hepgui reprend exactement les équations de l'article et en déduit tout le reste. Sur les points suivants, le résultat diffère de ce qui est imprimé.</translation></message>
<message><source>Where</source><translation>Où</translation></message>
<message><source>Printed</source><translation>Imprimé</translation></message>
<message><source>Computed</source><translation>Calculé</translation></message>
<message><source>To 0.1%</source><translation>À 0,1 %</translation></message>
<message><source>Note</source><translation>Remarque</translation></message>
<message><source>Printed and computed at the default values: {count} of {total} differ</source><translation>Valeurs imprimées et calculées par défaut ; écarts : {count} sur {total}</translation></message>
<message><source>One at a time (tornado)</source><translation>Une à la fois (tornade)</translation></message>
<message><source>Share of variance (Sobol)</source><translation>Part de variance (Sobol)</translation></message>
<message><source>Rank correlation (PRCC)</source><translation>Corrélation de rang (PRCC)</translation></message>
<message><source>Method</source><translation>Méthode</translation></message>
<message><source>This result is undefined or does not vary, so there is nothing to rank.</source><translation>Ce résultat n'est pas défini ou ne varie pas : il n'y a rien à classer.</translation></message>
<message><source>Change the ranges</source><translation>Modifier les plages</translation></message>
<message><source>{what} in a chosen year</source><translation>{what}, année au choix</translation></message>
<message><source>Effect on</source><translation>Effet sur</translation></message>
<message><source>{what} in {year}</source><translation>{what} en {year}</translation></message>
<message><source>The fitted values, together</source><translation>Les valeurs ajustées, ensemble</translation></message>
<message><source>{name} at the start</source><translation>{name} au départ</translation></message>
<message><source>{title} (the largest {count} of {total})</source><translation>{title} (les {count} premiers sur {total})</translation></message>
<message><source>This result is zero or undefined at your values; try another method.</source><translation>Ce résultat est nul ou non défini avec vos valeurs ; essayez une autre méthode.</translation></message>
<message><source>The uncertainty in {what} comes most from {names}.</source><translation>Principales sources d'incertitude pour « {what} » : {names}.</translation></message>
<message><source>Value at its low end (2.5%)</source><translation>Valeur basse (2,5 %)</translation></message>
<message><source>Value at its high end (97.5%)</source><translation>Valeur haute (97,5 %)</translation></message>
<message><source>Each value over its range</source><translation>Chaque valeur sur sa plage</translation></message>
<message><source>% change in {what}</source><translation>Variation en % : {what}</translation></message>
<message><source>Most closely tied to {what}: {names}.</source><translation>Liens les plus forts avec « {what} » : {names}.</translation></message>
<message><source>Partial rank correlation (−1 to 1), with 95% confidence interval</source><translation>Corrélation partielle de rang (−1 à 1), avec intervalle de confiance à 95 %</translation></message>
<message><source>Partial rank correlation with {what}</source><translation>Corrélation partielle de rang avec « {what} »</translation></message>
<message><source>Sobol indices need every draw, but {failed:,} of {total:,} gave no result. Narrow the ranges, or use another method.</source><translation>Les indices de Sobol exigent tous les tirages, mais il en manque {failed:,} sur {total:,}, faute de résultat. Resserrez les plages ou changez de méthode.</translation></message>
<message><source>Knowing {name} exactly would remove about {share} of the variance in {what}.</source><translation>Connaître exactement « {name} » supprimerait environ {share} de la variance de « {what} ».</translation></message>
<message><source>Alone (first order)</source><translation>Effet seul (premier ordre)</translation></message>
<message><source>With its interactions (total)</source><translation>Avec ses interactions (total)</translation></message>
<message><source>Sobol indices of {what}, from {count} runs</source><translation>Indices de Sobol pour « {what} », sur {count} simulations</translation></message>
<message><source>Share of variance, with 95% confidence interval</source><translation>Part de variance, avec intervalle de confiance à 95 %</translation></message>
<message><source>Vary</source><translation>Varier</translation></message>
<message><source>Give at most {count} values.</source><translation>Indiquez au plus {count} valeurs.</translation></message>
<message><source>With {symbol} from {low} to {high}, {what} in {year} goes from {first} to {last}.</source><translation>Quand {symbol} va de {low} à {high}, le résultat « {what} » en {year} passe de {first} à {last}.</translation></message>
<message><source>Varying {name}</source><translation>Variation de « {name} »</translation></message>
<message><source>Fit to</source><translation>Ajuster à</translation></message>
<message><source>Starting guesses</source><translation>Points de départ</translation></message>
<message><source>The model beside your data</source><translation>Le modèle face à vos données</translation></message>
<message><source>Residuals: in a good fit they scatter around 0, mostly between −2 and 2</source><translation>Résidus : si l'ajustement est bon, ils se dispersent autour de 0, surtout entre −2 et 2</translation></message>
<message><source>How the intervals were found</source><translation>Comment les intervalles ont été obtenus</translation></message>
<message><source>Import more data…</source><translation>Importer d'autres données…</translation></message>
<message><source>Change or remove data…</source><translation>Modifier ou retirer…</translation></message>
<message><source>“{name}” now uses these estimates.</source><translation>« {name} » utilise maintenant ces estimations.</translation></message>
<message><source>The rest of the window shows the values before fitting, until you choose:</source><translation>Le reste de la fenêtre montre les valeurs avant ajustement, jusqu'à votre choix :</translation></message>
<message><source>Use as the baseline</source><translation>Utiliser comme référence</translation></message>
<message><source>Bring your own figures, and fit the model to them.</source><translation>Apportez vos propres chiffres et ajustez-y le modèle.</translation></message>
<message><source>Import a CSV or Excel file as you have it, or paste cells from a spreadsheet. Observations, such as surveys or yearly counts, appear as points on the charts. A table can also hold parameter values, or vaccine coverage by year.</source><translation>Importez un fichier CSV ou Excel tel quel, ou collez des cellules d'un tableur. Les observations, comme les enquêtes ou les effectifs annuels, apparaissent en points sur les graphiques. Un tableau peut aussi contenir des valeurs de paramètres ou la couverture vaccinale par année.</translation></message>
<message><source>Import a table…</source><translation>Importer un tableau…</translation></message>
<message><source>Paste from a spreadsheet…</source><translation>Coller depuis un tableur…</translation></message>
<message><source>The data in this project measure things that this model lacks.</source><translation>Les données de ce projet mesurent des éléments absents de ce modèle.</translation></message>
<message><source>Your data begin in {year}, before the projection starts in {start}. To fit them, the projection must start earlier. This moves the starting values of every scenario.</source><translation>Vos données commencent en {year}, avant le début de la projection en {start}. Pour l'ajustement, la projection doit commencer plus tôt. Cela déplace les valeurs initiales de tous les scénarios.</translation></message>
<message><source>Start the projection in {year}</source><translation>Débuter la projection en {year}</translation></message>
<message><source>Values to estimate</source><translation>Valeurs à estimer</translation></message>
<message><source>Bounds of {symbol} (low; high)</source><translation>Bornes de {symbol} (min. ; max.)</translation></message>
<message><source>{name}: type two numbers, or none.</source><translation>{name} : saisissez deux nombres, ou aucun.</translation></message>
<message><source>So that the starting shares keep their total, {name} makes up the difference.</source><translation>Pour que les parts initiales gardent leur total, le groupe {name} compense la différence.</translation></message>
<message><source>The estimates assume that your counts come from {size} people. If not, change that under “Population and time”.</source><translation>Les estimations supposent que vos effectifs portent sur {size} personnes. Sinon, modifiez ce nombre sous « Population et durée ».</translation></message>
<message><source>the starting size of {name}</source><translation>la taille initiale du groupe {name}</translation></message>
<message><source>The search for the best fit did not settle. Do not rely on these estimates.</source><translation>La recherche du meilleur ajustement n'a pas convergé. Ne vous fiez pas à ces estimations.</translation></message>
<message><source>The model fits your data poorly, so do not rely on the estimates. Try other values to estimate, or another model.</source><translation>Le modèle s'ajuste mal à vos données : ne vous fiez pas aux estimations. Essayez d'autres valeurs à estimer, ou un autre modèle.</translation></message>
<message><source>The model follows your data, but they cannot pin down {names}. Add other data, such as new cases, or set that value from another source.</source><translation>Le modèle suit vos données, mais elles ne permettent pas de déterminer : {names}. Ajoutez d'autres données, comme les nouveaux cas, ou fixez cette valeur d'après une autre source.</translation></message>
<message><source>The model follows your data, and they pin down every chosen value.</source><translation>Le modèle suit vos données, et elles déterminent chaque valeur choisie.</translation></message>
<message><source>Model before fitting</source><translation>Modèle avant ajustement</translation></message>
<message><source>Fitted model</source><translation>Modèle ajusté</translation></message>
<message><source>Residual</source><translation>Résidu</translation></message>
<message><source>Data − model (SD)</source><translation>Données − modèle (ET)</translation></message>
<message><source>The estimates maximise the likelihood; {agreeing} of {starts} starting guesses led to a fit this good. For each interval, one value is moved and the others are fitted again, until the deviance has risen by {rise} (profile likelihood). Values that are not estimated are taken as exact. SD is the standard deviation of an observation.</source><translation>Les estimations maximisent la vraisemblance ; un aussi bon ajustement a été obtenu depuis {agreeing} des {starts} points de départ. Pour chaque intervalle, une valeur est déplacée et les autres sont réajustées, jusqu'à ce que la déviance ait augmenté de {rise} (vraisemblance profilée). Les valeurs non estimées sont tenues pour exactes. ET est l'écart type d'une observation.</translation></message>
<message><source>Values tried</source><translation>Valeurs essayées</translation></message>
<message><source>95% limit</source><translation>Limite à 95 %</translation></message>
<message><source>Rise in deviance</source><translation>Hausse de la déviance</translation></message>
<message><source>Profile likelihoods</source><translation>Vraisemblances profilées</translation></message>
<message><source>Measurements (least squares)</source><translation>Mesures (moindres carrés)</translation></message>
<message><source>Counts (Poisson)</source><translation>Effectifs (Poisson)</translation></message>
<message><source>Noisy counts (negative binomial)</source><translation>Effectifs dispersés (binomiale négative)</translation></message>
<message><source>Survey (binomial)</source><translation>Enquête (binomiale)</translation></message>
<message><source>Estimate</source><translation>Estimation</translation></message>
<message><source>Lower 95% limit</source><translation>Limite inf. 95 %</translation></message>
<message><source>Upper 95% limit</source><translation>Limite sup. 95 %</translation></message>
<message><source>Unit</source><translation>Unité</translation></message>
<message><source>Pinned down</source><translation>Déterminée</translation></message>
<message><source>open</source><translation>ouverte</translation></message>
<message><source>no</source><translation>non</translation></message>
<message><source>poor fit</source><translation>mauvais ajustement</translation></message>
<message><source>yes</source><translation>oui</translation></message>
<message><source>Estimates</source><translation>Estimations</translation></message>
<message><source>fixed by the likelihood</source><translation>fixée par la vraisemblance</translation></message>
<message><source>standard deviation {value}</source><translation>écart type {value}</translation></message>
<message><source>k = {value}</source><translation>k = {value}</translation></message>
<message><source>as Poisson</source><translation>comme Poisson</translation></message>
<message><source>Observations</source><translation>Observations</translation></message>
<message><source>Treated as</source><translation>Traitée comme</translation></message>
<message><source>Scatter</source><translation>Dispersion</translation></message>
<message><source>The series fitted</source><translation>Les séries ajustées</translation></message>
<message><source>R0 is {r0}. The largest part, {share}, is passed on by the group “{group}”.</source><translation>R0 vaut {r0}. La plus grande part, {share}, est transmise par le groupe « {group} ».</translation></message>
<message><source>R0 by infectious stage</source><translation>R0 par stade contagieux</translation></message>
<message><source>Stage</source><translation>Stade</translation></message>
<message><source>Part of R0</source><translation>Apport à R0</translation></message>
<message><source>Share</source><translation>Part</translation></message>
<message><source>R0 is {r0}.</source><translation>R0 vaut {r0}.</translation></message>
<message><source>R0 as a formula</source><translation>Formule de R0</translation></message>
<message><source>This formula does not apply to the present values.</source><translation>Cette formule ne s'applique pas aux valeurs actuelles.</translation></message>
<message><source>No short formula was found. R0 is computed as the spectral radius of F V⁻¹.</source><translation>Aucune formule courte n'a été trouvée. R0 est calculé comme le rayon spectral de F V⁻¹.</translation></message>
<message><source>F: new infections (per year)</source><translation>F : nouvelles infections (par an)</translation></message>
<message><source>V: transitions (per year)</source><translation>V : transitions (par an)</translation></message>
<message><source>The next-generation matrices</source><translation>Les matrices de nouvelle génération</translation></message>
<message><source>Feasible region</source><translation>Région admissible</translation></message>
<message><source>its value in the disease-free state</source><translation>sa valeur à l'état sans maladie</translation></message>
<message><source>No bound on the population could be shown for these values.</source><translation>Aucune borne de la population n'a pu être démontrée pour ces valeurs.</translation></message>
<message><source>The total never exceeds its starting value, so every run stays in the region:</source><translation>Le total ne dépasse jamais sa valeur initiale ; toute simulation reste donc dans la région :</translation></message>
<message><source>The total falls whenever it is above {limit}, so every run approaches the region:</source><translation>Le total baisse dès qu'il dépasse {limit} ; toute simulation tend donc vers la région :</translation></message>
<message><source>It could not be shown that {names} stays non-negative from every start in this region. A run that goes negative is reported.</source><translation>Il n'a pas pu être démontré qu'aucun départ dans cette région ne fait passer {names} sous zéro. Toute simulation qui devient négative est signalée.</translation></message>
<message><source>Inside it, no group can become negative.</source><translation>À l'intérieur, aucun groupe ne peut devenir négatif.</translation></message>
<message><source>Infection dies out from every start</source><translation>L'infection s'éteint quel que soit le départ</translation></message>
<message><source>The Lyapunov function along the run</source><translation>La fonction de Lyapunov au fil de la simulation</translation></message>
<message><source>Infection settles at one level from every start</source><translation>L'infection se stabilise au même niveau quel que soit le départ</translation></message>
<message><source>At the endemic state (per year)</source><translation>À l'état endémique (par an)</translation></message>
<message><source>The second additive compound matrix</source><translation>La deuxième matrice composée additive</translation></message>
<message><source>Established: shown by an exact bound. Evidence: seen in sampled runs, which is no proof. Not established: neither shown nor ruled out. False: ruled out.</source><translation>Établi : démontré par une borne exacte. Indice : observé dans des simulations échantillonnées, ce qui n'est pas une preuve. Non établi : ni démontré ni exclu. Faux : exclu.</translation></message>
<message><source>In this model, hepatitis B dies out however many are infected at the start.</source><translation>Dans ce modèle, l'hépatite B disparaît quel que soit le nombre de personnes infectées au départ.</translation></message>
<message><source>Hepatitis B died out from every start tried, but this is not proved.</source><translation>L'hépatite B a disparu pour tous les départs essayés, mais ce n'est pas démontré.</translation></message>
<message><source>Hepatitis B settled at the same level from every start tried; this is not proved.</source><translation>L'hépatite B s'est stabilisée au même niveau pour tous les départs essayés ; ce n'est pas démontré.</translation></message>
<message><source>There is no single state that every start leads to.</source><translation>Il n'existe pas d'état unique auquel mènent tous les départs.</translation></message>
<message><source>It could not be decided whether every start leads to the same state.</source><translation>Il n'a pas été possible d'établir si tous les départs mènent au même état.</translation></message>
<message><source>established</source><translation>établi</translation></message>
<message><source>evidence</source><translation>indice</translation></message>
<message><source>not established</source><translation>non établi</translation></message>
<message><source>false</source><translation>faux</translation></message>
<message><source>Condition</source><translation>Condition</translation></message>
<message><source>Outcome</source><translation>Résultat</translation></message>
<message><source>Reason</source><translation>Raison</translation></message>
<message><source>The conditions, one by one</source><translation>Les conditions, une à une</translation></message>
<message><source>With R0 below 1, Q falls wherever condition H2 holds. A run that starts outside that region can see Q rise first. With R0 above 1 it is no Lyapunov function.</source><translation>Si R0 est inférieur à 1, Q décroît partout où la condition H2 est remplie. Si une simulation part hors de cette région, Q peut d'abord croître. Si R0 est supérieur à 1, ce n'est pas une fonction de Lyapunov.</translation></message>
<message><source>The Lyapunov function Q</source><translation>La fonction de Lyapunov Q</translation></message>
<message><source>All population groups</source><translation>Tous les groupes</translation></message>
<message><source>Horizontal</source><translation>Horizontal</translation></message>
<message><source>Vertical</source><translation>Vertical</translation></message>
<message><source>Beginning</source><translation>Début</translation></message>
<message><source>Stable equilibrium</source><translation>Équilibre stable</translation></message>
<message><source>Unstable equilibrium</source><translation>Équilibre instable</translation></message>
<message><source>Each line follows one population for the length of the run. Runs head toward a stable equilibrium and away from an unstable one.</source><translation>Chaque courbe suit une population pendant toute la simulation. Les simulations se rapprochent d'un équilibre stable et s'éloignent d'un équilibre instable.</translation></message>
<message><source>R0 is below 1 in {share} of {count:,} draws. In 95% of them it lies between {low} and {high}.</source><translation>R0 est inférieur à 1 dans {share} des {count:,} tirages. Dans 95 % des tirages, il se situe entre {low} et {high}.</translation></message>
<message><source>R0 (new cases per case)</source><translation>R0 (nouveaux cas par cas)</translation></message>
<message><source>% of draws</source><translation>% des tirages</translation></message>
<message><source>Distribution of R0</source><translation>Distribution de R0</translation></message>
<message><source>Percentiles of R0</source><translation>Centiles de R0</translation></message>
<message><source>Below 1</source><translation>Moins de 1</translation></message>
<message><source>1 or more</source><translation>1 ou plus</translation></message>
<message><source>What matters most for {target}: {names}.</source><translation>Ce qui compte le plus pour « {target} » : {names}.</translation></message>
<message><source>Of what a policy can change, {name} comes first.</source><translation>En tête de ce qu'une politique peut changer : {name}.</translation></message>
<message><source>Sensitivity of {target}</source><translation>Sensibilité : {target}</translation></message>
<message><source>% change in {target} for a 1% rise in the value</source><translation>Variation en % de « {target} » si la valeur augmente de 1 %</translation></message>
<message><source>Not ranked, because a percentage of zero is zero: {names}. Their effect can still be large: see “What would end it?”.</source><translation>Hors classement, car un pourcentage de zéro vaut zéro : {names}. Leur effet peut néanmoins être important : voir « Comment l'éliminer ? ».</translation></message>
<message><source>Symbol</source><translation>Symbole</translation></message>
<message><source>Index</source><translation>Indice</translation></message>
<message><source>Normalised sensitivity index, (p / y) ∂y/∂p</source><translation>Indice de sensibilité normalisé, (p / y) ∂y/∂p</translation></message>
<message><source>The indices as numbers</source><translation>Les indices en chiffres</translation></message>
<message><source>Raises it</source><translation>Fait monter</translation></message>
<message><source>Lowers it</source><translation>Fait baisser</translation></message>
<message><source>Prevalence in the long run</source><translation>Prévalence à long terme</translation></message>
<message><source>R0 is zero, or shared between two routes of infection, so it has no sensitivity.</source><translation>R0 est nul, ou partagé entre deux voies d'infection : il n'a donc pas de sensibilité.</translation></message>
<message><source>Infection does not settle at one lasting level, so there is nothing to rank.</source><translation>L'infection ne se stabilise pas à un niveau durable unique : il n'y a rien à classer.</translation></message>
<message><source>long-run prevalence</source><translation>prévalence à long terme</translation></message>
<message><source>This result is zero, undefined or unaffected, so there is nothing to rank.</source><translation>Ce résultat est nul, non défini ou insensible : il n'y a rien à classer.</translation></message>
<message><source>{change} {name} by a tenth {direction} {target} by about {size}.</source><translation>{change} « {name} » d'un dixième {direction} « {target} » d'environ {size}.</translation></message>
<message><source>Raising</source><translation>Augmenter</translation></message>
<message><source>Lowering</source><translation>Réduire</translation></message>
<message><source>raises</source><translation>fait monter</translation></message>
<message><source>lowers</source><translation>fait baisser</translation></message>
<message><source>Of the {total} values, published: {published}; assumed: {assumed}; entered or fitted in this project: {entered}.</source><translation>Sur les {total} valeurs, publiées : {published} ; supposées : {assumed} ; saisies ou ajustées dans ce projet : {entered}.</translation></message>
<message><source>See [{number}]</source><translation>Voir [{number}]</translation></message>
<message><source>Values of {scenario}</source><translation>Valeurs : {scenario}</translation></message>
<message><source>Equilibria: states in which nothing changes any more</source><translation>Équilibres : états où plus rien ne change</translation></message>
<message><source>After a small disturbance</source><translation>Après une petite perturbation</translation></message>
<message><source>Slowest time scale (years)</source><translation>Échelle de temps la plus lente (ans)</translation></message>
<message><source>Each group at equilibrium</source><translation>Chaque groupe à l'équilibre</translation></message>
<message><source>Eigenvalues</source><translation>Valeurs propres</translation></message>
<message><source>{name}: Jacobian and Routh-Hurwitz conditions</source><translation>{name} : jacobienne et conditions de Routh-Hurwitz</translation></message>
<message><source>Disease-free</source><translation>Sans maladie</translation></message>
<message><source>The stable state has {level} of people infected.</source><translation>À l'état stable, {level} des personnes sont infectées.</translation></message>
<message><source>The stable state is free of hepatitis B.</source><translation>L'état stable est exempt d'hépatite B.</translation></message>
<message><source>Near it, the remaining gap halves every {years} years.</source><translation>À son voisinage, l'écart restant diminue de moitié tous les {years} ans.</translation></message>
<message><source>Borderline: it neither returns nor leaves</source><translation>Cas limite : ni retour ni éloignement</translation></message>
<message><source>Stable: it returns</source><translation>Stable : il y revient</translation></message>
<message><source>Unstable: it moves away</source><translation>Instable : il s'en éloigne</translation></message>
<message><source>Largest change left, a year</source><translation>Variation résiduelle max., par an</translation></message>
<message><source>Group</source><translation>Groupe</translation></message>
<message><source>Eigenvalues of the full system (per year)</source><translation>Valeurs propres du système complet (par an)</translation></message>
<message><source>Real part</source><translation>Partie réelle</translation></message>
<message><source>Imaginary part</source><translation>Partie imaginaire</translation></message>
<message><source>Zoom in on the slowest eigenvalues</source><translation>Zoom sur les valeurs propres lentes</translation></message>
<message><source>Real part (per year)</source><translation>Partie réelle (par an)</translation></message>
<message><source>Imaginary part (per year)</source><translation>Partie imaginaire (par an)</translation></message>
<message><source>Eigenvalues: a state is stable when all lie left of the line</source><translation>Valeurs propres : un état est stable si toutes sont à gauche de la ligne</translation></message>
<message><source>Jacobian (per year)</source><translation>Jacobienne (par an)</translation></message>
<message><source>The conditions are tabulated for up to 12 compartments.</source><translation>Les conditions sont détaillées jusqu'à 12 compartiments.</translation></message>
<message><source>Totals that are conserved or only grow, with eigenvalue 0, are left out.</source><translation>Les totaux conservés ou qui ne font que croître, de valeur propre 0, sont exclus.</translation></message>
<message><source>Characteristic polynomial:</source><translation>Polynôme caractéristique :</translation></message>
<message><source>Hurwitz determinants: all must be positive</source><translation>Déterminants de Hurwitz : tous doivent être positifs</translation></message>
<message><source>Determinant</source><translation>Déterminant</translation></message>
<message><source>Positive</source><translation>Positif</translation></message>
<message><source>Yes</source><translation>Oui</translation></message>
<message><source>No</source><translation>Non</translation></message>
<message><source>The state is borderline, so rounding decides these signs.</source><translation>L'état est un cas limite : ces signes dépendent des arrondis.</translation></message>
<message><source>All are positive: the state is stable, as its eigenvalues also show.</source><translation>Tous sont positifs : l'état est stable, comme le montrent aussi ses valeurs propres.</translation></message>
<message><source>Not all are positive: the state is unstable, as its eigenvalues also show.</source><translation>Tous ne sont pas positifs : l'état est instable, comme le montrent aussi ses valeurs propres.</translation></message>
<message><source>From {count} different starts, {what} in {year} lies between {low} and {high}.</source><translation>Pour {count} départs différents, le résultat « {what} » en {year} se situe entre {low} et {high}.</translation></message>
<message><source>Runs from several starts</source><translation>Simulations depuis plusieurs départs</translation></message>
<message><source>Run</source><translation>Simulation</translation></message>
<message><source>The starts</source><translation>Les départs</translation></message>
<message><source>Your start</source><translation>Votre départ</translation></message>
<message><source>Start {number}</source><translation>Départ {number}</translation></message>
<message><source>where</source><translation>où</translation></message>
<message><source>and, worked out at the start of a run,</source><translation>et, par calcul au début de la simulation,</translation></message>
<message><source>Shaded groups are infected, and a thick arrow is new infection. An arrow that leaves a group shows the rate per person in it; one from outside shows the whole inflow.</source><translation>Les groupes ombrés sont infectés, et une flèche épaisse est une nouvelle infection. Une flèche qui quitte un groupe indique le taux par personne du groupe ; une flèche venant de l'extérieur indique le flux entrant total.</translation></message>
<message><source>Edit this model…</source><translation>Modifier ce modèle…</translation></message>
<message><source>Equations</source><translation>Équations</translation></message>
<message><source>How the results are defined</source><translation>Définition des résultats</translation></message>
<message><source>R0 is undefined in this range.</source><translation>R0 n'est pas défini sur cette plage.</translation></message>
<message><source>R0 stays below 1 on this map, between {low} and {high}.</source><translation>R0 reste inférieur à 1 sur cette carte, entre {low} et {high}.</translation></message>
<message><source>R0 stays above 1 on this map, between {low} and {high}.</source><translation>R0 reste supérieur à 1 sur cette carte, entre {low} et {high}.</translation></message>
<message><source>In the blue area R0 is below 1, so a few cases cannot start an epidemic.</source><translation>Dans la zone bleue, R0 est inférieur à 1 : quelques cas ne peuvent pas déclencher d'épidémie.</translation></message>
<message><source>Your values</source><translation>Vos valeurs</translation></message>
<message><source>R0 over {first} and {second}</source><translation>R0 selon {first} et {second}</translation></message>
<message><source>{a} to {b}</source><translation>{a} à {b}</translation></message>
<message><source>Undefined</source><translation>Non défini</translation></message>
<message><source>Change</source><translation>Modifier</translation></message>
<message><source>That is {count} a year for every 1,000 people in the group “{group}”.</source><translation>Soit {count} par an pour 1 000 personnes du groupe « {group} ».</translation></message>
<message><source>Bringing R0 below 1 is not enough here: infection that is already widespread can persist beyond that point (a backward bifurcation). It ends only past the fold.</source><translation>Ramener R0 sous 1 ne suffit pas ici : une infection déjà répandue peut persister au-delà de ce point (bifurcation rétrograde). Elle ne disparaît qu'après le pli.</translation></message>
<message><source>Two endemic branches meet and end at {places} (a fold).</source><translation>Deux branches endémiques se rejoignent et s'arrêtent à {places} (un pli).</translation></message>
<message><source>Prevalence at equilibrium (%)</source><translation>Prévalence à l'équilibre (%)</translation></message>
<message><source>Where infection settles (bifurcation diagram)</source><translation>Où l'infection se stabilise (diagramme de bifurcation)</translation></message>
<message><source>Upright line: your value.</source><translation>Trait vertical : votre valeur.</translation></message>
<message><source>per year</source><translation>par an</translation></message>
<message><source>It is now {value}.</source><translation>Sa valeur actuelle est {value}.</translation></message>
<message><source>R0 is below 1 for every allowed value of {name} that defines it.</source><translation>R0 est inférieur à 1 pour toute valeur permise de « {name} » où il est défini.</translation></message>
<message><source>No allowed value of {name} brings R0 below 1 on its own: the lowest it gives is {r0}.</source><translation>Aucune valeur permise de « {name} » ne suffit à ramener R0 sous 1 : le minimum obtenu est {r0}.</translation></message>
<message><source>For R0 to be below 1, {name} must exceed {value}.</source><translation>Pour que R0 soit inférieur à 1, « {name} » doit dépasser {value}.</translation></message>
<message><source>For R0 to be below 1, {name} must be under {value}.</source><translation>Pour que R0 soit inférieur à 1, « {name} » doit rester sous {value}.</translation></message>
<message><source>Endemic, stable</source><translation>Endémique, stable</translation></message>
<message><source>Endemic, unstable</source><translation>Endémique, instable</translation></message>
<message><source>Disease-free, stable</source><translation>Sans maladie, stable</translation></message>
<message><source>Disease-free, unstable</source><translation>Sans maladie, instable</translation></message>
<message><source>Fold</source><translation>Pli</translation></message>
<message><source>Population groups</source><translation>Groupes de population</translation></message>
<message><source>One chart each</source><translation>Graphiques séparés</translation></message>
<message><source>Adaptive (recommended)</source><translation>Adaptative (conseillée)</translation></message>
<message><source>Classical RK4</source><translation>RK4 classique</translation></message>
<message><source>Step (years)</source><translation>Pas (ans)</translation></message>
<message><source>RK4 with a step of {step} years differs from the adaptive method by at most {error} of a group's peak. The figures above use the adaptive method.</source><translation>Avec un pas de {step} an(s), RK4 s'écarte de la méthode adaptative d'au plus {error} du pic d'un groupe. Les chiffres ci-dessus utilisent la méthode adaptative.</translation></message>
<message><source>{path} could not be saved: {cause}. Any earlier version is untouched.</source><translation>Impossible d'enregistrer {path} : {cause}. Toute version antérieure est intacte.</translation></message>
<message><source>the disk is full</source><translation>le disque est plein</translation></message>
<message><source>the folder or file is read-only, or the file is open in another program</source><translation>le dossier ou le fichier est en lecture seule, ou le fichier est ouvert dans un autre programme</translation></message>
<message><source>the folder does not exist</source><translation>le dossier n'existe pas</translation></message>
<message><source>that name belongs to a folder or a device</source><translation>ce nom est celui d'un dossier ou d'un périphérique</translation></message>
<message><source>This is a folder, not a file.</source><translation>C'est un dossier, pas un fichier.</translation></message>
<message><source>There is no such file.</source><translation>Ce fichier n'existe pas.</translation></message>
<message><source>The file cannot be read: {why}.</source><translation>Impossible de lire le fichier : {why}.</translation></message>
<message><source>The file is empty.</source><translation>Le fichier est vide.</translation></message>
<message><source>There is no text encoding named {name}.</source><translation>Aucun encodage de texte ne s'appelle {name}.</translation></message>
<message><source>The file is not {name} text.</source><translation>Le fichier n'est pas un texte en {name}.</translation></message>
<message><source>The file is not Unicode and was read as Western European text. If names look wrong, choose its encoding; the numbers are not affected.</source><translation>Le fichier n'est pas en Unicode et a été lu comme un texte d'Europe occidentale. Si les noms semblent faux, choisissez son encodage ; les nombres ne sont pas touchés.</translation></message>
<message><source>{place}: it is unclear whether the day or the month comes first in “{text}”. Say which, or write dates as 2020-12-31.</source><translation>{place} : on ne sait pas si le jour ou le mois vient en premier dans « {text} ». Précisez-le, ou écrivez les dates sous la forme 2020-12-31.</translation></message>
<message><source>This is not a table. Save it as CSV or as an Excel workbook (.xlsx).</source><translation>Ce n'est pas un tableau. Enregistrez-le en CSV ou en classeur Excel (.xlsx).</translation></message>
<message><source>Row {row} has a quotation mark that is not closed.</source><translation>La ligne {row} contient un guillemet non fermé.</translation></message>
<message><source>The table has more than {limit:,} rows.</source><translation>Le tableau a plus de {limit:,} lignes.</translation></message>
<message><source>The table has more than {limit:,} columns.</source><translation>Le tableau a plus de {limit:,} colonnes.</translation></message>
<message><source>The table has more than {limit:,} cells.</source><translation>Le tableau a plus de {limit:,} cellules.</translation></message>
<message><source>The file unpacks to more than {size} MB.</source><translation>Une fois décompressé, le fichier dépasse {size} Mo.</translation></message>
<message><source>{place} holds a formula without its result. Open the workbook in a spreadsheet program and save it again.</source><translation>{place} : formule sans son résultat. Ouvrez le classeur dans un tableur et enregistrez-le de nouveau.</translation></message>
<message><source>{place}: “{text}” is not a number.</source><translation>{place} : « {text} » n'est pas un nombre.</translation></message>
<message><source>{place}: “{text}” is not a number with “{sign}” as the decimal sign.</source><translation>{place} : « {text} » n'est pas un nombre ayant « {sign} » pour séparateur décimal.</translation></message>
<message><source>{place}: “{text}” could be {large:.12g} or about {small:.2g}. Say which decimal sign the table uses.</source><translation>{place} : « {text} » peut valoir {large:.12g} ou environ {small:.2g}. Précisez le séparateur décimal du tableau.</translation></message>
<message><source>The table holds several series. Choose one {column}: {values}.</source><translation>Le tableau contient plusieurs séries. Choisissez une valeur de {column} : {values}.</translation></message>
<message><source>No column is named year, time or date, and the headings are not years. The headings are: {names}.</source><translation>Aucune colonne ne s'appelle année, year, time ou date, et les en-têtes ne sont pas des années. Les en-têtes sont : {names}.</translation></message>
<message><source>{name} has no numbers in the chosen rows.</source><translation>{name} n'a aucun nombre dans les lignes choisies.</translation></message>
<message><source>Empty or missing values in {name}, left out: {count}.</source><translation>Valeurs vides ou manquantes ignorées dans {name} : {count}.</translation></message>
<message><source>{place} has no % sign, though others have one.</source><translation>{place} : pas de signe %, alors que d'autres en ont un.</translation></message>
<message><source>{name} has several values for the same time; all are kept.</source><translation>{name} a plusieurs valeurs pour la même date ; toutes sont conservées.</translation></message>
<message><source>The years run across, and no row is labelled {name}. Give a row's label, or “value” if there is just one row.</source><translation>Les années sont en colonnes, et aucune ligne ne s'intitule {name}. Indiquez le libellé d'une ligne, ou « value » s'il n'y en a qu'une.</translation></message>
<message><source>Row {row} is a total or average and was left out.</source><translation>La ligne {row} est un total ou une moyenne et a été ignorée.</translation></message>
<message><source>{place}: “{text}” is not a year or date.</source><translation>{place} : « {text} » n'est ni une année ni une date.</translation></message>
<message><source>{place} is not a month.</source><translation>{place} : ce n'est pas un mois.</translation></message>
<message><source>{place}: {text} looks like a spreadsheet's day number. Format the column as dates, and save it again.</source><translation>{place} : {text} ressemble à un numéro de jour de tableur. Mettez la colonne au format date et enregistrez de nouveau.</translation></message>
<message><source>This workbook is in the old .xls format or has a password. Save it as .xlsx.</source><translation>Ce classeur est à l'ancien format .xls ou protégé par mot de passe. Enregistrez-le en .xlsx.</translation></message>
<message><source>The file is damaged or incomplete. Get a fresh copy.</source><translation>Le fichier est endommagé ou incomplet. Procurez-vous une nouvelle copie.</translation></message>
<message><source>The file holds another packed file. Unpack it first.</source><translation>Le fichier contient un autre fichier compressé. Décompressez-le d'abord.</translation></message>
<message><source>The file has more than {limit:,} parts.</source><translation>Le fichier a plus de {limit:,} parties.</translation></message>
<message><source>column</source><translation>colonne</translation></message>
<message><source>Several columns are named {name}. Rename one.</source><translation>Plusieurs colonnes s'appellent {name}. Renommez-en une.</translation></message>
<message><source>The table has no column of countries.</source><translation>Le tableau n'a pas de colonne de pays.</translation></message>
<message><source>Cell {cell} (column {name})</source><translation>Cellule {cell} (colonne {name})</translation></message>
<message><source>The table is empty.</source><translation>Le tableau est vide.</translation></message>
<message><source>The table has no rows below its headings.</source><translation>Le tableau n'a aucune ligne sous ses en-têtes.</translation></message>
<message><source>Left out as notes or repeated headings: row {rows}.</source><translation>Lignes ignorées (notes ou en-têtes répétés) : {rows}.</translation></message>
<message><source>Row {row} has more cells than there are headings. A number with a comma in it, such as 1,234, must be in quotation marks.</source><translation>La ligne {row} a plus de cellules qu'il n'y a d'en-têtes. Un nombre contenant une virgule, comme 1,234, doit être entre guillemets.</translation></message>
<message><source>Column {letter}</source><translation>Colonne {letter}</translation></message>
<message><source>sheet</source><translation>feuille</translation></message>
<message><source>The workbook is damaged. Open it and save it again.</source><translation>Le classeur est endommagé. Ouvrez-le et enregistrez-le de nouveau.</translation></message>
<message><source>The workbook is nested more than {n} deep.</source><translation>Le classeur a plus de {n} niveaux d'imbrication.</translation></message>
<message><source>Choose a country first.</source><translation>Choisissez d'abord un pays.</translation></message>
<message><source>Africa</source><translation>Afrique</translation></message>
<message><source>The Americas</source><translation>Amériques</translation></message>
<message><source>Eastern Mediterranean</source><translation>Méditerranée orientale</translation></message>
<message><source>Europe</source><translation>Europe</translation></message>
<message><source>South-East Asia</source><translation>Asie du Sud-Est</translation></message>
<message><source>Western Pacific</source><translation>Pacifique occidental</translation></message>
<message><source>Plan for a country</source><translation>Planifier pour un pays</translation></message>
<message><source>Choose a country</source><translation>Choisir un pays</translation></message>
<message><source>Enter your own figures</source><translation>Saisir vos chiffres</translation></message>
<message><source>Type a country's name</source><translation>Saisissez le nom d'un pays</translation></message>
<message><source>Countries</source><translation>Pays</translation></message>
<message><source>Install a data pack…</source><translation>Installer des données…</translation></message>
<message><source>For a country or a province. Fields without * may stay empty.</source><translation>Pour un pays ou une province. Les champs sans * peuvent rester vides.</translation></message>
<message><source>for example {value}</source><translation>par exemple {value}</translation></message>
<message><source>Data pack: a zip, or the countries.csv in its folder</source><translation>Paquet de données : un zip, ou le fichier countries.csv de son dossier</translation></message>
<message><source>Install a data pack</source><translation>Installer un paquet de données</translation></message>
<message><source>UN, WHO and UNICEF data for {count} countries and areas.</source><translation>Données de l'ONU, de l'OMS et de l'UNICEF pour {count} pays et territoires.</translation></message>
<message><source>No data pack is installed. These examples are built from a few headline figures.</source><translation>Aucun paquet de données n'est installé. Ces exemples reposent sur quelques chiffres clés.</translation></message>
<message><source>Choose a country from the list, or enter your own figures.</source><translation>Choisissez un pays dans la liste, ou saisissez vos chiffres.</translation></message>
<message><source>Type a whole number.</source><translation>Saisissez un nombre entier.</translation></message>
<message><source>Type a year, a colon and the value, as in {example}.</source><translation>Saisissez une année, un deux-points et la valeur, comme dans {example}.</translation></message>
<message><source>Data for {name}</source><translation>Données : {name}</translation></message>
<message><source>Figures</source><translation>Chiffres</translation></message>
<message><source>Surveys</source><translation>Enquêtes</translation></message>
<message><source>Past coverage</source><translation>Couverture passée</translation></message>
<message><source>Gaps</source><translation>Lacunes</translation></message>
<message><source>Tables</source><translation>Tableaux</translation></message>
<message><source>The model is calibrated to these. Type the year and the value, as in 2022: 5%. Empty a field to leave that figure out.</source><translation>Le modèle est calé sur ces chiffres. Saisissez l'année et la valeur, comme dans 2022: 5%. Videz un champ pour écarter ce chiffre.</translation></message>
<message><source>Give one year here; more figures go under “Surveys”.</source><translation>Indiquez ici une seule année ; les autres chiffres vont sous « Enquêtes ».</translation></message>
<message><source>Your own surveys of the share who are HBsAg-positive.</source><translation>Vos propres enquêtes sur la part de personnes positives pour l'AgHBs.</translation></message>
<message><source>Youngest age</source><translation>Âge minimal</translation></message>
<message><source>Oldest age</source><translation>Âge maximal</translation></message>
<message><source>People tested (optional)</source><translation>Personnes testées (facultatif)</translation></message>
<message><source>Add survey</source><translation>Ajouter l'enquête</translation></message>
<message><source>Remove</source><translation>Retirer</translation></message>
<message><source>Years and coverage, as in 2010: 50%; 2020: 80%. The latest continues.</source><translation>Années et couverture, comme dans 2010: 50%; 2020: 80%. La dernière valeur se prolonge.</translation></message>
<message><source>How years without a report are filled in.</source><translation>Comment les années sans déclaration sont comblées.</translation></message>
<message><source>Opening coverage</source><translation>Couverture initiale</translation></message>
<message><source>Years of rise before it</source><translation>Années de montée préalable</translation></message>
<message><source>Infant doses: at the latest in</source><translation>Doses du nourrisson : au plus tard en</translation></message>
<message><source>Birth dose: at the latest in</source><translation>Dose de naissance : au plus tard en</translation></message>
<message><source>Care began in</source><translation>Prise en charge depuis</translation></message>
<message><source>Replace a whole table with one from a CSV or Excel file.</source><translation>Remplacez un tableau entier par celui d'un fichier CSV ou Excel.</translation></message>
<message><source>Table</source><translation>Tableau</translation></message>
<message><source>Columns: {names}</source><translation>Colonnes : {names}</translation></message>
<message><source>Choose a file…</source><translation>Choisir un fichier…</translation></message>
<message><source>A table imported into this project</source><translation>Un tableau importé dans ce projet</translation></message>
<message><source>“{name}” is replaced.</source><translation>Le tableau « {name} » est remplacé.</translation></message>
<message><source>Unknown</source><translation>Inconnue</translation></message>
<message><source>Import data</source><translation>Importer des données</translation></message>
<message><source>First copy the cells in your spreadsheet, with their headings.</source><translation>Copiez d'abord les cellules dans votre tableur, avec leurs en-têtes.</translation></message>
<message><source>This project has no observations yet. Import or paste a table first.</source><translation>Ce projet n'a pas encore d'observations. Importez ou collez d'abord un tableau.</translation></message>
<message><source>Choose…</source><translation>Choisir…</translation></message>
<message><source>Make a choice under “{label}”.</source><translation>Faites un choix sous « {label} ».</translation></message>
<message><source>Text encoding</source><translation>Encodage</translation></message>
<message><source>Sheet</source><translation>Feuille</translation></message>
<message><source>Automatic</source><translation>Automatique</translation></message>
<message><source>Row {n}</source><translation>Ligne {n}</translation></message>
<message><source>Point, as in 0.5</source><translation>Point, comme 0.5</translation></message>
<message><source>Comma, as in 0,5</source><translation>Virgule, comme 0,5</translation></message>
<message><source>Day first: 31/12/2020</source><translation>Jour d'abord : 31/12/2020</translation></message>
<message><source>Month first: 12/31/2020</source><translation>Mois d'abord : 12/31/2020</translation></message>
<message><source>Decimal sign</source><translation>Séparateur décimal</translation></message>
<message><source>Dates</source><translation>Dates</translation></message>
<message><source>Headings are in</source><translation>En-têtes</translation></message>
<message><source>Country</source><translation>Pays</translation></message>
<message><source>(empty)</source><translation>(vide)</translation></message>
<message><source>All rows</source><translation>Toutes les lignes</translation></message>
<message><source>{count:,} rows</source><translation>{count:,} lignes</translation></message>
<message><source>headings in row {row}</source><translation>en-têtes à la ligne {row}</translation></message>
<message><source>years run across</source><translation>années en colonnes</translation></message>
<message><source>commas</source><translation>virgules</translation></message>
<message><source>semicolons</source><translation>points-virgules</translation></message>
<message><source>tabs</source><translation>tabulations</translation></message>
<message><source>separated by {sign}</source><translation>séparateur : {sign}</translation></message>
<message><source>the first {count} are shown</source><translation>les {count} premières sont affichées</translation></message>
<message><source>As read: {how}</source><translation>Lecture : {how}</translation></message>
<message><source>Western European</source><translation>Europe occidentale</translation></message>
<message><source>Central European</source><translation>Europe centrale</translation></message>
<message><source>Cyrillic</source><translation>Cyrillique</translation></message>
<message><source>Greek</source><translation>Grec</translation></message>
<message><source>Turkish</source><translation>Turc</translation></message>
<message><source>Arabic</source><translation>Arabe</translation></message>
<message><source>Vietnamese</source><translation>Vietnamien</translation></message>
<message><source>Thai</source><translation>Thaï</translation></message>
<message><source>Chinese, simplified</source><translation>Chinois simplifié</translation></message>
<message><source>Chinese, traditional</source><translation>Chinois traditionnel</translation></message>
<message><source>Japanese</source><translation>Japonais</translation></message>
<message><source>Korean</source><translation>Coréen</translation></message>
<message><source>Western European (Mac)</source><translation>Europe occidentale (Mac)</translation></message>
<message><source>Western European (DOS)</source><translation>Europe occidentale (DOS)</translation></message>
<message><source>They measure</source><translation>Grandeur mesurée</translation></message>
<message><source>Kind of data</source><translation>Type de données</translation></message>
<message><source>People tested</source><translation>Personnes testées</translation></message>
<message><source>A name must have 1 to 80 characters.</source><translation>Un nom doit compter de 1 à 80 caractères.</translation></message>
<message><source>There is already a series named {name}.</source><translation>Une série s'appelle déjà {name}.</translation></message>
<message><source>Observations to chart and fit</source><translation>Observations à tracer et ajuster</translation></message>
<message><source>Parameter values</source><translation>Valeurs de paramètres</translation></message>
<message><source>Coverage of a measure by year</source><translation>Couverture d'une mesure par année</translation></message>
<message><source>Import as</source><translation>Importer comme</translation></message>
<message><source>Pasted table</source><translation>Tableau collé</translation></message>
<message><source>Years are in</source><translation>Années dans</translation></message>
<message><source>The chosen rows have no numbers besides the years.</source><translation>Les lignes choisies n'ont pas d'autres nombres que les années.</translation></message>
<message><source>Numbers</source><translation>Nombres</translation></message>
<message><source>The times are taken as years since {year}.</source><translation>Les temps sont lus comme des années écoulées depuis {year}.</translation></message>
<message><source>Percent (5 means 5%)</source><translation>Pourcentage (5 = 5 %)</translation></message>
<message><source>Fraction (0.05 means 5%)</source><translation>Fraction (0,05 = 5 %)</translation></message>
<message><source>Per 100,000 people</source><translation>Pour 100 000 personnes</translation></message>
<message><source>People who tested positive</source><translation>Personnes testées positives</translation></message>
<message><source>The table does not say what unit its numbers are in. Choose it under “Unit”.</source><translation>Le tableau n'indique pas l'unité de ses nombres. Choisissez-la sous « Unité ».</translation></message>
<message><source>These are percentages, but {name} is a number of people.</source><translation>Ce sont des pourcentages, mais « {name} » est un nombre de personnes.</translation></message>
<message><source>Thousands of people</source><translation>Milliers de personnes</translation></message>
<message><source>Millions of people</source><translation>Millions de personnes</translation></message>
<message><source>Notified cases are not new infections: many are old, and most new ones go unseen.</source><translation>Les cas notifiés ne sont pas les nouvelles infections : beaucoup sont anciens, et la plupart des nouvelles passent inaperçues.</translation></message>
<message><source>In {year}, with the data</source><translation>En {year}, avec les données</translation></message>
<message><source>In {year}, as now</source><translation>En {year}, sans changement</translation></message>
<message><source>Start all scenarios</source><translation>Début des scénarios</translation></message>
<message><source>Measure</source><translation>Mesure</translation></message>
<message><source>These are percentages, but {name} takes a rate.</source><translation>Ce sont des pourcentages, mais « {name} » demande un taux.</translation></message>
<message><source>The numbers are taken as they stand, {unit}.</source><translation>Les nombres sont pris tels quels ({unit}).</translation></message>
<message><source>A new scenario follows these levels, and stays at the last one.</source><translation>Un nouveau scénario suit ces niveaux, puis reste au dernier.</translation></message>
<message><source>Earlier years than the plan's first do not change the country's past.</source><translation>Les années antérieures au début du plan ne modifient pas le passé du pays.</translation></message>
<message><source>Values are in</source><translation>Valeurs dans</translation></message>
<message><source>Names are in</source><translation>Noms dans</translation></message>
<message><source>These values make a new scenario; all others are kept.</source><translation>Ces valeurs forment un nouveau scénario ; toutes les autres sont conservées.</translation></message>
<message><source>More reading options</source><translation>Autres options de lecture</translation></message>
<message><source>The table as read</source><translation>Le tableau tel que lu</translation></message>
<message><source>To import</source><translation>À importer</translation></message>
<message><source>Import</source><translation>Importer</translation></message>
<message><source>Reading…</source><translation>Lecture…</translation></message>
<message><source>All files</source><translation>Tous les fichiers</translation></message>
<message><source>{name} already exists. Replace it?</source><translation>{name} existe déjà. Le remplacer ?</translation></message>
<message><source>Replace</source><translation>Remplacer</translation></message>
<message><source>Cancel</source><translation>Annuler</translation></message>
<message><source>Autosave failed: {why}</source><translation>Échec de l'enregistrement automatique : {why}</translation></message>
<message><source>Untitled</source><translation>Sans titre</translation></message>
<message><source>hepgui closed before your work on “{name}” was saved. Recover it as it was on {time}?</source><translation>hepgui s'est fermé avant l'enregistrement de votre travail sur « {name} ». Le récupérer dans son état du {time} ?</translation></message>
<message><source>Recover</source><translation>Récupérer</translation></message>
<message><source>Discard</source><translation>Abandonner</translation></message>
<message><source>Later</source><translation>Plus tard</translation></message>
<message><source>Save the changes to “{name}”?</source><translation>Enregistrer les modifications de « {name} » ?</translation></message>
<message><source>Save</source><translation>Enregistrer</translation></message>
<message><source>Don't save</source><translation>Ne pas enregistrer</translation></message>
<message><source>hepgui projects and models</source><translation>Projets et modèles hepgui</translation></message>
<message><source>Open</source><translation>Ouvrir</translation></message>
<message><source>hepgui project</source><translation>Projet hepgui</translation></message>
<message><source>Save project</source><translation>Enregistrer le projet</translation></message>
<message><source>Use “Save as” to save it elsewhere.</source><translation>Utilisez « Enregistrer sous » pour l'enregistrer ailleurs.</translation></message>
<message><source>Saved {path}</source><translation>Enregistré : {path}</translation></message>
<message><source>Title</source><translation>Titre</translation></message>
<message><source>Description</source><translation>Description</translation></message>
<message><source>Compartments hold</source><translation>Unité des compartiments</translation></message>
<message><source>Assumptions,
one a line</source><translation>Hypothèses,
une par ligne</translation></message>
<message><source>Numbers of people</source><translation>Nombres de personnes</translation></message>
<message><source>Shares of the population</source><translation>Parts de la population</translation></message>
<message><source>The country planner is no model file. First choose another model.</source><translation>Le planificateur national n'est pas un fichier de modèle. Choisissez d'abord un autre modèle.</translation></message>
<message><source>Not everything applies to this model. Undo brings it all back.</source><translation>Tout ne s'applique pas à ce modèle. Ctrl+Z permet de tout retrouver.</translation></message>
<message><source>Import SBML</source><translation>Importer du SBML</translation></message>
<message><source>Export as SBML</source><translation>Exporter en SBML</translation></message>
<message><source>Model file</source><translation>Fichier de modèle</translation></message>
<message><source>Save model</source><translation>Enregistrer le modèle</translation></message>
<message><source>Saving…</source><translation>Enregistrement…</translation></message>
<message><source>Formula</source><translation>Formule</translation></message>
<message><source>Compartments</source><translation>Compartiments</translation></message>
<message><source>Add a compartment…</source><translation>Ajouter un compartiment…</translation></message>
<message><source>The groups that people move between. Untick “People” for a quantity that is no head count, such as virus in the environment.</source><translation>Les groupes entre lesquels les personnes circulent. Décochez « Personnes » pour une quantité qui n'est pas un effectif, comme le virus dans l'environnement.</translation></message>
<message><source>At the start</source><translation>Au départ</translation></message>
<message><source>Infected</source><translation>Infectés</translation></message>
<message><source>Parameters</source><translation>Paramètres</translation></message>
<message><source>Add a parameter</source><translation>Ajouter un paramètre</translation></message>
<message><source>The numbers that formulas use. Renaming one changes every formula that uses it.</source><translation>Les nombres qu'utilisent les formules. En renommer un modifie toutes les formules qui l'utilisent.</translation></message>
<message><source>Lowest</source><translation>Min.</translation></message>
<message><source>Highest</source><translation>Max.</translation></message>
<message><source>Flows</source><translation>Flux</translation></message>
<message><source>Add a flow</source><translation>Ajouter un flux</translation></message>
<message><source>A rate is the whole flow in a year, as in gamma * I, not the rate for each person. Births come from outside, and deaths go there.</source><translation>Un taux est le flux total en un an, comme gamma * I, et non le taux par personne. Les naissances viennent de l'extérieur, et les décès y vont.</translation></message>
<message><source>From</source><translation>Depuis</translation></message>
<message><source>To</source><translation>Vers</translation></message>
<message><source>Rate</source><translation>Taux</translation></message>
<message><source>New infection</source><translation>Nouv. infection</translation></message>
<message><source>Definitions</source><translation>Définitions</translation></message>
<message><source>Add a definition</source><translation>Ajouter une définition</translation></message>
<message><source>Names for formulas that are used more than once, such as N for S + I + R.</source><translation>Des noms pour les formules utilisées plusieurs fois, comme N pour S + I + R.</translation></message>
<message><source>Add a result</source><translation>Ajouter un résultat</translation></message>
<message><source>What is charted and compared. Prevalence and new infections are worked out for you, unless a result here is named prevalence or new_infections.</source><translation>Ce qui est tracé et comparé. La prévalence et les nouvelles infections sont calculées pour vous, sauf si un résultat s'appelle ici prevalence ou new_infections.</translation></message>
<message><source>Add a compartment</source><translation>Ajouter un compartiment</translation></message>
<message><source>for example Treated</source><translation>par exemple Traités</translation></message>
<message><source>for example T</source><translation>par exemple T</translation></message>
<message><source>These people are infected, and count as such in the results</source><translation>Ces personnes sont infectées, et comptées comme telles dans les résultats</translation></message>
<message><source>Infectiousness</source><translation>Contagiosité</translation></message>
<message><source>They come from</source><translation>Elles viennent de</translation></message>
<message><source>They go on to</source><translation>Elles vont vers</translation></message>
<message><source>They die as fast as</source><translation>Même mortalité que</translation></message>
<message><source>Nowhere yet</source><translation>Nulle part pour l'instant</translation></message>
<message><source>Nowhere</source><translation>Nulle part</translation></message>
<message><source>No deaths</source><translation>Aucun décès</translation></message>
<message><source>Name in formulas</source><translation>Nom dans les formules</translation></message>
<message><source>Rate a year</source><translation>Taux annuel</translation></message>
<message><source>such as 0.1</source><translation>ex. 0,1</translation></message>
<message><source>at</source><translation>au taux de</translation></message>
<message><source>a year</source><translation>par an</translation></message>
<message><source>times that of the group they come from</source><translation>fois celle de leur groupe d'origine</translation></message>
<message><source>A rate of 0.1 moves about 10% of a group in a year. The new group starts empty, and passes on no infection at birth.</source><translation>Un taux de 0,1 déplace environ 10 % d'un groupe en un an. Le nouveau groupe est vide au départ et ne transmet pas l'infection à la naissance.</translation></message>
<message><source>Type the rate a year.</source><translation>Saisissez le taux annuel.</translation></message>
<message><source>Model editor</source><translation>Éditeur de modèle</translation></message>
<message><source>About</source><translation>À propos</translation></message>
<message><source>Show me</source><translation>Montrer</translation></message>
<message><source>Undo</source><translation>Défaire</translation></message>
<message><source>Redo</source><translation>Refaire</translation></message>
<message><source>Use this model</source><translation>Utiliser ce modèle</translation></message>
<message><source>That change was not made. {why}</source><translation>Cette modification n'a pas été faite. {why}</translation></message>
<message><source>First choose the row to remove.</source><translation>Choisissez d'abord la ligne à retirer.</translation></message>
<message><source>Flow {number}</source><translation>Flux {number}</translation></message>
<message><source>Add as a new parameter: {names}</source><translation>Ajouter comme paramètre : {names}</translation></message>
<message><source>Discard your changes to the model?</source><translation>Abandonner vos modifications du modèle ?</translation></message>
<message><source>Go back</source><translation>Retour</translation></message>
<message><source>Compartment</source><translation>Compartiment</translation></message>
<message><source>Flow into an infected compartment</source><translation>Flux vers un compartiment infecté</translation></message>
<message><source>(outside)</source><translation>(extérieur)</translation></message>
<message><source>The file's unit of time</source><translation>Unité de temps du fichier</translation></message>
<message><source>SBML does not say who is infected. The ticks are a guess from the names: check them, because R0 and prevalence depend on them.</source><translation>SBML n'indique pas qui est infecté. Les cases sont cochées d'après les noms : vérifiez-les, car R0 et la prévalence en dépendent.</translation></message>
<message><source>Rates are converted to years. Files often state the wrong unit, so check it against the paper.</source><translation>Les taux sont convertis en années. Les fichiers indiquent souvent une mauvaise unité : vérifiez-la dans l'article.</translation></message>
<message><source>The ticks are those saved in the file.</source><translation>Les cases cochées sont celles enregistrées dans le fichier.</translation></message>
<message><source>Years</source><translation>Années</translation></message>
<message><source>Months</source><translation>Mois</translation></message>
<message><source>Weeks</source><translation>Semaines</translation></message>
<message><source>Days</source><translation>Jours</translation></message>
<message><source>Hours</source><translation>Heures</translation></message>
<message><source>Minutes</source><translation>Minutes</translation></message>
<message><source>Seconds</source><translation>Secondes</translation></message>
<message><source>Not stated: choose one</source><translation>Non indiquée : à choisir</translation></message>
<message><source>{count} in a year</source><translation>{count} par an</translation></message>
<message><source>{unit}, as the file states</source><translation>{unit}, selon le fichier</translation></message>
<message><source>Choose the unit of time to go on.</source><translation>Choisissez l'unité de temps pour continuer.</translation></message>
<message><source>No R0</source><translation>Pas de R0</translation></message>
<message><source>This is with the values in these tables; “{scenario}” keeps its own for {names}.</source><translation>Calcul fait avec les valeurs de ces tableaux ; « {scenario} » garde les siennes pour {names}.</translation></message>
<message><source>While infection is rare, each case leads to {r0} more.</source><translation>Tant que l'infection est rare, chaque cas en cause {r0}.</translation></message>
<message><source>R0 = {r0}</source><translation>R0 = {r0}</translation></message>
<message><source>Working…</source><translation>En cours…</translation></message>
<message><source>Out of date</source><translation>Périmé</translation></message>
<message><source>Below is the model as it was before the mistake named on the left.</source><translation>Ci-dessous, le modèle tel qu'il était avant l'erreur signalée à gauche.</translation></message>
<message><source>CSV table</source><translation>Tableau CSV</translation></message>
<message><source>Excel workbook</source><translation>Classeur Excel</translation></message>
<message><source>PDF document</source><translation>Document PDF</translation></message>
<message><source>Word document</source><translation>Document Word</translation></message>
<message><source>Hepatitis B scenarios</source><translation>Scénarios hépatite B</translation></message>
<message><source>Export</source><translation>Exporter</translation></message>
<message><source>Exporting…</source><translation>Exportation…</translation></message>
<message><source>The image is on the clipboard.</source><translation>L'image est dans le presse-papiers.</translation></message>
<message><source>Something went wrong inside hepgui, and the last step was not completed. Your project is still open: you can undo the last change or save your work.</source><translation>Une erreur s'est produite dans hepgui et la dernière étape n'a pas abouti. Votre projet reste ouvert : vous pouvez annuler la dernière modification ou enregistrer votre travail.</translation></message>
<message><source>Details were written to {path}</source><translation>Les détails ont été écrits dans {path}</translation></message>
<message><source>Guide</source><translation>Guide</translation></message>
<message><source>Glossary</source><translation>Glossaire</translation></message>
<message><source>hepgui {version}

Hepatitis B modelling for health officials and epidemiologists. Its results are model projections for planning, not forecasts. It never connects to a network.

It uses Qt and PySide6 under the GNU Lesser General Public License 3.</source><translation>hepgui {version}

Modélisation de l'hépatite B pour les responsables de la santé et les épidémiologistes. Ses résultats sont des projections pour la planification, et non des prévisions. Il ne se connecte jamais à un réseau.

Il utilise Qt et PySide6 sous licence GNU Lesser General Public License 3.</translation></message>
<message><source>Licences</source><translation>Licences</translation></message>
<message><source>Export image</source><translation>Exporter l'image</translation></message>
<message><source>Made for</source><translation>Usage</translation></message>
<message><source>Format</source><translation>Format</translation></message>
<message><source>Slide</source><translation>Diapositive</translation></message>
<message><source>Report</source><translation>Rapport</translation></message>
<message><source>Journal column</source><translation>Colonne de revue</translation></message>
<message><source>PNG picture</source><translation>Image PNG</translation></message>
<message><source>SVG (vector)</source><translation>SVG (vectoriel)</translation></message>
<message><source>PDF (vector)</source><translation>PDF (vectoriel)</translation></message>
<message><source>Width</source><translation>Largeur</translation></message>
<message><source>cm</source><translation>cm</translation></message>
<message><source>Height</source><translation>Hauteur</translation></message>
<message><source>Resolution</source><translation>Résolution</translation></message>
<message><source>dots per inch</source><translation>points par pouce</translation></message>
<message><source>Text size</source><translation>Taille du texte</translation></message>
<message><source>points</source><translation>points</translation></message>
<message><source>Shade the uncertainty</source><translation>Ombrer l'incertitude</translation></message>
<message><source>Preview</source><translation>Aperçu</translation></message>
<message><source>Save…</source><translation>Enregistrer…</translation></message>
<message><source>Copy to clipboard</source><translation>Copier</translation></message>
<message><source>Choose between {low} and {high}.</source><translation>Choisissez entre {low} et {high}.</translation></message>
<message><source>PNG: {w} × {h} pixels</source><translation>PNG : {w} × {h} pixels</translation></message>
<message><source>Add a scenario</source><translation>Ajouter un scénario</translation></message>
<message><source>Intervention</source><translation>Intervention</translation></message>
<message><source>leave empty to keep it up</source><translation>vide pour la maintenir</translation></message>
<message><source>Level</source><translation>Niveau</translation></message>
<message><source>Starts in year</source><translation>Année de début</translation></message>
<message><source>Scales up over</source><translation>Déploiement sur</translation></message>
<message><source>Stops in year</source><translation>Année de fin</translation></message>
<message><source>Name of the scenario</source><translation>Nom du scénario</translation></message>
<message><source>None: I will change values by hand</source><translation>Aucune : je modifierai les valeurs moi-même</translation></message>
<message><source>Set a value: {name}</source><translation>Fixer une valeur : {name}</translation></message>
<message><source>None</source><translation>Aucune</translation></message>
<message><source>The new scenario starts as a copy of the baseline.</source><translation>Le nouveau scénario est d'abord une copie de la référence.</translation></message>
<message><source>It must start within the run, from {first} and before {last}.</source><translation>Elle doit commencer pendant la simulation, dès {first} et avant {last}.</translation></message>
<message><source>In the model, “{name}” goes from {old} to {new}.</source><translation>Dans le modèle, « {name} » passe de {old} à {new}.</translation></message>
<message><source>Models</source><translation>Modèles</translation></message>
<message><source>Short name</source><translation>Nom court</translation></message>
<message><source>What a birth dose, screening or treatment would do in your country, what it would cost, and when WHO's targets would be met.</source><translation>L'effet qu'auraient la dose de naissance, le dépistage ou le traitement dans votre pays, leur coût, et la date à laquelle les cibles de l'OMS seraient atteintes.</translation></message>
<message><source>Plan for a country…</source><translation>Planifier pour un pays…</translation></message>
<message><source>The papers' figures, recomputed. You can edit their values as usual.</source><translation>Les figures des articles, recalculées. Vous pouvez modifier leurs valeurs comme d'habitude.</translation></message>
<message><source>Published figures</source><translation>Figures publiées</translation></message>
<message><source>This replaces “{name}”, which loses its interventions and fitted values. To keep them, cancel and start a new project.</source><translation>Cela remplace « {name} », qui perd ses interventions et ses valeurs ajustées. Pour les garder, annulez et ouvrez un nouveau projet.</translation></message>
<message><source>Inputs</source><translation>Entrées</translation></message>
<message><source>Population and time</source><translation>Population et durée</translation></message>
<message><source>Uncertainty</source><translation>Incertitude</translation></message>
<message><source>Scenario being edited</source><translation>Scénario en cours de modification</translation></message>
<message><source>You are editing:</source><translation>Vous modifiez :</translation></message>
<message><source>Draws</source><translation>Tirages</translation></message>
<message><source>Seed</source><translation>Graine</translation></message>
<message><source>Reset all</source><translation>Tout rétablir</translation></message>
<message><source>Ranges</source><translation>Plages</translation></message>
<message><source>In the country planner, each draw varies the model's values over their published or assumed ranges and the data within their errors, and is then fitted again.</source><translation>Dans le planificateur national, chaque tirage fait varier les valeurs du modèle dans leurs plages publiées ou supposées, et les données dans leurs marges d'erreur, puis il est réajusté.</translation></message>
<message><source>Low and high are the limits; for beta and log-normal they hold 95% of the draws. A triangular distribution peaks at the value in use.</source><translation>Min. et max. sont les limites ; pour les lois bêta et log-normale, elles contiennent 95 % des tirages. Une loi triangulaire culmine à la valeur utilisée.</translation></message>
<message><source>{count} draws</source><translation>{count} tirages</translation></message>
<message><source>No uncertainty</source><translation>Sans incertitude</translation></message>
<message><source>Sobol sequence</source><translation>Suite de Sobol</translation></message>
<message><source>Latin hypercube</source><translation>Hypercube latin</translation></message>
<message><source>Interventions</source><translation>Interventions</translation></message>
<message><source>Add scenario…</source><translation>Ajouter…</translation></message>
<message><source>Duplicate</source><translation>Dupliquer</translation></message>
<message><source>Rename</source><translation>Renommer</translation></message>
<message><source>Colour…</source><translation>Couleur…</translation></message>
<message><source>Up</source><translation>Monter</translation></message>
<message><source>Down</source><translation>Descendre</translation></message>
<message><source>Delete</source><translation>Supprimer</translation></message>
<message><source>Add intervention…</source><translation>Ajouter une intervention…</translation></message>
<message><source>Change…</source><translation>Modifier…</translation></message>
<message><source>{name} copy</source><translation>{name} (copie)</translation></message>
<message><source>Interventions in “{name}”</source><translation>Interventions de « {name} »</translation></message>
<message><source>From the baseline: </source><translation>De la référence : </translation></message>
<message><source>First year</source><translation>Première année</translation></message>
<message><source>Last year</source><translation>Dernière année</translation></message>
<message><source>Time span</source><translation>Durée</translation></message>
<message><source>Scale to 1</source><translation>Ramener à 1</translation></message>
<message><source>Reset</source><translation>Rétablir</translation></message>
<message><source>Show time as calendar years</source><translation>Temps en années civiles</translation></message>
<message><source>Show shares as people</source><translation>Parts en nombre de personnes</translation></message>
<message><source>Compare in years</source><translation>Années comparées</translation></message>
<message><source>for example 2030; 2050</source><translation>par exemple 2030; 2050</translation></message>
<message><source>Title of the brief</source><translation>Titre de la note</translation></message>
<message><source>Presentation</source><translation>Présentation</translation></message>
<message><source>The last year must come after the first.</source><translation>La dernière année doit venir après la première.</translation></message>
<message><source>not used: the groups are counts</source><translation>inutilisé : les groupes sont des effectifs</translation></message>
<message><source> (changed)</source><translation> (modifié)</translation></message>
<message><source>Shares at the start</source><translation>Parts au départ</translation></message>
<message><source>Groups at the start</source><translation>Groupes au départ</translation></message>
<message><source>Total: {total}, but should be 1</source><translation>Total : {total}, au lieu de 1</translation></message>
<message><source>Total: {total}</source><translation>Total : {total}</translation></message>
<message><source>Source:</source><translation>Source :</translation></message>
<message><source>fitted</source><translation>ajusté</translation></message>
<message><source>Reset {name}</source><translation>Rétablir {name}</translation></message>
<message><source>Changed. Reset to {value} (Delete key)</source><translation>Modifié. Revenir à {value} (touche Suppr)</translation></message>
<message><source>Drag a slider, or click a value and type. Select a row to read about it.</source><translation>Déplacez un curseur, ou cliquez sur une valeur pour la saisir. Sélectionnez une ligne pour en savoir plus.</translation></message>
<message><source>&amp;File</source><translation>&amp;Fichier</translation></message>
<message><source>&amp;New project</source><translation>&amp;Nouveau projet</translation></message>
<message><source>&amp;Open project or model…</source><translation>&amp;Ouvrir un projet ou un modèle…</translation></message>
<message><source>Open &amp;recent</source><translation>Fichiers &amp;récents</translation></message>
<message><source>Open an &amp;example</source><translation>Ouvrir un e&amp;xemple</translation></message>
<message><source>&amp;Save</source><translation>&amp;Enregistrer</translation></message>
<message><source>Save &amp;as…</source><translation>Enregistrer &amp;sous…</translation></message>
<message><source>&amp;Quit</source><translation>&amp;Quitter</translation></message>
<message><source>&amp;Edit</source><translation>Éditio&amp;n</translation></message>
<message><source>&amp;Undo</source><translation>&amp;Annuler</translation></message>
<message><source>&amp;Redo</source><translation>&amp;Rétablir</translation></message>
<message><source>Add a &amp;scenario…</source><translation>Ajouter un &amp;scénario…</translation></message>
<message><source>Ranges of u&amp;ncertainty</source><translation>Plages d'&amp;incertitude</translation></message>
<message><source>&amp;View</source><translation>Aff&amp;ichage</translation></message>
<message><source>&amp;Next view</source><translation>Vue &amp;suivante</translation></message>
<message><source>&amp;Previous view</source><translation>Vue &amp;précédente</translation></message>
<message><source>&amp;Compare scenarios</source><translation>&amp;Comparer les scénarios</translation></message>
<message><source>&amp;Hide or show the left side</source><translation>&amp;Masquer ou afficher le volet gauche</translation></message>
<message><source>&amp;Country</source><translation>&amp;Pays</translation></message>
<message><source>&amp;Plan for a country…</source><translation>&amp;Planifier pour un pays…</translation></message>
<message><source>Change its &amp;data…</source><translation>Modifier ses &amp;données…</translation></message>
<message><source>&amp;Install a data pack…</source><translation>&amp;Installer un paquet de données…</translation></message>
<message><source>&amp;Data</source><translation>&amp;Données</translation></message>
<message><source>&amp;Import a table…</source><translation>&amp;Importer un tableau…</translation></message>
<message><source>&amp;Paste a table…</source><translation>&amp;Coller un tableau…</translation></message>
<message><source>&amp;Observed series…</source><translation>Séries &amp;observées…</translation></message>
<message><source>&amp;Model</source><translation>&amp;Modèle</translation></message>
<message><source>&amp;Edit this model…</source><translation>&amp;Modifier ce modèle…</translation></message>
<message><source>&amp;New blank model…</source><translation>&amp;Nouveau modèle vierge…</translation></message>
<message><source>&amp;Save as a model file…</source><translation>&amp;Enregistrer comme fichier de modèle…</translation></message>
<message><source>&amp;Import SBML…</source><translation>&amp;Importer du SBML…</translation></message>
<message><source>E&amp;xport SBML…</source><translation>E&amp;xporter en SBML…</translation></message>
<message><source>E&amp;xport</source><translation>E&amp;xporter</translation></message>
<message><source>Chart as &amp;image…</source><translation>Graphique en &amp;image…</translation></message>
<message><source>&amp;Copy chart</source><translation>&amp;Copier le graphique</translation></message>
<message><source>Chart &amp;data as CSV…</source><translation>&amp;Données du graphique en CSV…</translation></message>
<message><source>&amp;Brief as PDF…</source><translation>&amp;Note de synthèse en PDF…</translation></message>
<message><source>Brief as &amp;Word document…</source><translation>Note de synthèse en &amp;Word…</translation></message>
<message><source>All results as E&amp;xcel workbook…</source><translation>Tous les résultats en classeur E&amp;xcel…</translation></message>
<message><source>&amp;Help</source><translation>&amp;Aide</translation></message>
<message><source>&amp;Guide</source><translation>&amp;Guide</translation></message>
<message><source>G&amp;lossary</source><translation>Gl&amp;ossaire</translation></message>
<message><source>&amp;About hepgui</source><translation>À &amp;propos de hepgui</translation></message>
<message><source>None yet</source><translation>Aucun pour l'instant</translation></message>
<message><source>First correct this: {problem}</source><translation>Corrigez d'abord ceci : {problem}</translation></message>
<message><source>Image (PNG, SVG or PDF)…</source><translation>Image (PNG, SVG ou PDF)…</translation></message>
<message><source>Copy image</source><translation>Copier l'image</translation></message>
<message><source>Data as CSV…</source><translation>Données en CSV…</translation></message>
<message><source>Data as Excel workbook…</source><translation>Données en classeur Excel…</translation></message>
<message><source>Type {count} number(s), separated by ;</source><translation>Saisissez {count} nombre(s), avec ; comme séparateur</translation></message>
<message><source>More options</source><translation>Plus d'options</translation></message>
<message><source>Click to hide or show “{name}”</source><translation>Cliquez pour masquer ou afficher « {name} »</translation></message>
<message><source>95% of the draws lie in this range; see “Uncertainty”.</source><translation>95 % des tirages se situent dans cette plage ; voir « Incertitude ».</translation></message>
<message><source>Starting…</source><translation>Démarrage…</translation></message>
<message><source>Progress</source><translation>Progression</translation></message>
<message><source>The calculation was cancelled.</source><translation>Le calcul a été annulé.</translation></message>
<message><source>The calculation failed.</source><translation>Le calcul a échoué.</translation></message>
<message><source>Working out the uncertainty…</source><translation>Calcul de l'incertitude…</translation></message>
<message><source>Out of date: these are the last good results. {why}</source><translation>Périmé : ce sont les derniers résultats valides. {why}</translation></message>
<message><source>Calculating…</source><translation>Calcul…</translation></message>
<message><source>This view has no chart to export.</source><translation>Cette vue n'a aucun graphique à exporter.</translation></message>
<message><source>These results are out of date, so they cannot be exported.</source><translation>Ces résultats sont périmés et ne peuvent pas être exportés.</translation></message>
<message><source>These results are out of date, so they cannot be used.</source><translation>Ces résultats sont périmés et ne peuvent pas être utilisés.</translation></message>
<message><source>Calculate again</source><translation>Recalculer</translation></message>
<message><source>Show the results</source><translation>Voir les résultats</translation></message>
<message><source>Show the inputs</source><translation>Voir les entrées</translation></message>
<message><source>No flow enters or leaves {names}.</source><translation>Aucun flux entrant ni sortant pour {names}.</translation></message>
<message><source>The rate of flow {number} does not involve {source}. A rate is the whole flow: multiply a rate for each person by {source}.</source><translation>Le taux du flux {number} ne fait pas intervenir {source}. Un taux est le flux total : multipliez le taux par personne par {source}.</translation></message>
<message><source>These results leave out {names}: {results}. If that is not meant, change their formulas under Results.</source><translation>Ces résultats omettent {names} : {results}. Si ce n'est pas voulu, modifiez leurs formules sous Résultats.</translation></message>
<message><source>A flow of new infections has changed, but the result “{label}” has a formula of its own. Change it to match under Results, or remove it there to count these flows.</source><translation>Un flux de nouvelles infections a changé, mais le résultat « {label} » a sa propre formule. Adaptez-la sous Résultats, ou retirez-y ce résultat pour compter ces flux.</translation></message>
<message><source>No formula uses {names}.</source><translation>Aucune formule n'utilise {names}.</translation></message>
<message><source>The formula of {what} involves everyone except {names}. Is a total incomplete?</source><translation>La formule de « {what} » inclut tout le monde sauf {names}. Un total est-il incomplet ?</translation></message>
<message><source>flow {number}</source><translation>flux {number}</translation></message>
<message><source>{name} must be a finite number.</source><translation>{name} doit être un nombre fini.</translation></message>
<message><source>is a share, so it cannot be above {limit}</source><translation>est une part et ne peut donc pas dépasser {limit}</translation></message>
<message><source>cannot be above {limit}</source><translation>ne peut pas dépasser {limit}</translation></message>
<message><source>cannot be negative</source><translation>ne peut pas être en dessous de 0</translation></message>
<message><source>cannot be below {limit}</source><translation>ne peut pas être en dessous de {limit}</translation></message>
<message><source>{name} {limit}; {value} was given.</source><translation>« {name} » {limit} ; valeur indiquée : {value}.</translation></message>
<message><source>the model's formulas change with time</source><translation>les formules du modèle varient avec le temps</translation></message>
<message><source>no compartment is marked as infected or as people</source><translation>aucun compartiment n'est marqué comme infecté ou comme personnes</translation></message>
<message><source>parameter</source><translation>paramètre</translation></message>
<message><source>compartment</source><translation>compartiment</translation></message>
<message><source>preset</source><translation>préréglage</translation></message>
<message><source>intervention</source><translation>intervention</translation></message>
<message><source>the flow of {label}</source><translation>le flux « {label} »</translation></message>
<message><source>the flow from {source} to {target}</source><translation>le flux de {source} vers {target}</translation></message>
<message><source>the flow out of {source}</source><translation>le flux sortant de {source}</translation></message>
<message><source>the flow into {target}</source><translation>le flux entrant dans {target}</translation></message>
<message><source>A model can have at most {limit} of these.</source><translation>Un modèle peut en compter au plus {limit}.</translation></message>
<message><source>The name {name} is already in use.</source><translation>Le nom {name} est déjà utilisé.</translation></message>
<message><source>In formulas, time means the years since the start.</source><translation>Dans les formules, time désigne les années écoulées depuis le départ.</translation></message>
<message><source>name</source><translation>nom</translation></message>
<message><source>This must be above 0.</source><translation>Cette valeur doit être supérieure à 0.</translation></message>
<message><source>Written out in full, the model's formulas have more than {limit} parts.</source><translation>Une fois développées, les formules du modèle comptent plus de {limit} éléments.</translation></message>
<message><source>These formulas depend on each other: {circle}.</source><translation>Ces formules dépendent les unes des autres : {circle}.</translation></message>
<message><source>This is not a valid TOML model file: {why}.</source><translation>Ce n'est pas un fichier de modèle TOML valide : {why}.</translation></message>
<message><source>model</source><translation>modèle</translation></message>
<message><source>and</source><translation>et</translation></message>
<message><source>or</source><translation>ou</translation></message>
<message><source>if</source><translation>si</translation></message>
<message><source>else</source><translation>sinon</translation></message>
<message><source>The formula is longer than {limit} characters.</source><translation>La formule dépasse {limit} caractères.</translation></message>
<message><source>A formula cannot contain the character {sign}.</source><translation>Une formule ne peut pas contenir le caractère {sign}.</translation></message>
<message><source>“{text}” is not a complete formula. Check its brackets, and write * to multiply.</source><translation>« {text} » n'est pas une formule complète. Vérifiez ses parenthèses, et écrivez * pour multiplier.</translation></message>
<message><source>Written out in full, the formula has more than {limit} parts.</source><translation>Une fois développée, la formule compte plus de {limit} éléments.</translation></message>
<message><source>The formula has more than {limit} levels.</source><translation>La formule a plus de {limit} niveaux.</translation></message>
<message><source>A number in the formula is too large.</source><translation>Un nombre de la formule est trop grand.</translation></message>
<message><source>A formula may hold only numbers, names, + - * / ^, comparisons and functions such as exp, log, min and piecewise.</source><translation>Une formule ne peut contenir que des nombres, des noms, + - * / ^, des comparaisons et des fonctions comme exp, log, min et piecewise.</translation></message>
<message><source>Write it as piecewise(value, condition, value otherwise).</source><translation>Écrivez-la sous la forme piecewise(valeur, condition, valeur sinon).</translation></message>
<message><source>function</source><translation>fonction</translation></message>
<message><source>{name} takes {n} value(s).</source><translation>{name} prend {n} valeur(s).</translation></message>
<message><source>This model has format {found:g}, and this version of hepgui reads format {known}.</source><translation>Ce modèle est au format {found:g}, et cette version de hepgui lit le format {known}.</translation></message>
<message><source>A model needs at least one compartment.</source><translation>Un modèle doit avoir au moins un compartiment.</translation></message>
<message><source>A model needs at least one flow.</source><translation>Un modèle doit avoir au moins un flux.</translation></message>
<message><source>A model needs an id.</source><translation>Un modèle doit avoir un id.</translation></message>
<message><source>A name is up to 100 letters, digits and _, starting with a letter.</source><translation>Un nom compte jusqu'à 100 lettres, chiffres et _, et commence par une lettre.</translation></message>
<message><source>The word {name} joins conditions, so it is no name.</source><translation>Le mot {name} sert à relier des conditions : ce ne peut pas être un nom.</translation></message>
<message><source>definition</source><translation>définition</translation></message>
<message><source>{name} is both a {first} and a {second}.</source><translation>{name} sert à la fois de {first} et de {second}.</translation></message>
<message><source>Give either a value or a start formula, not both.</source><translation>Indiquez soit une valeur (value), soit une formule initiale (start), pas les deux.</translation></message>
<message><source>Give a lower and a higher number, as in [0, 5].</source><translation>Indiquez un nombre bas et un nombre haut, comme [0, 5].</translation></message>
<message><source>A flow needs “from”, “to” or both, and the two must differ.</source><translation>Un flux exige « from », « to » ou les deux, et ils doivent différer.</translation></message>
<message><source>A new infection must go to a compartment with infected = true.</source><translation>Une nouvelle infection doit aller vers un compartiment ayant infected = true.</translation></message>
<message><source>An output needs a name that no compartment or parameter has.</source><translation>Un résultat doit porter un nom qu'aucun compartiment ni paramètre ne porte.</translation></message>
<message><source>The share of the population that is infected, at any stage.</source><translation>La part de la population qui est infectée, à tout stade.</translation></message>
<message><source>This must be above 0 and at most 1 million years.</source><translation>Cette valeur doit être supérieure à 0 et d'au plus 1 million d'années.</translation></message>
<message><source>Default values</source><translation>Valeurs par défaut</translation></message>
<message><source>The new value must be linear in the old one.</source><translation>La nouvelle valeur doit être une fonction linéaire de l'ancienne.</translation></message>
<message><source>A lever must set at least one parameter.</source><translation>Un levier doit fixer au moins un paramètre.</translation></message>
<message><source>SBML Level 1</source><translation>SBML niveau 1</translation></message>
<message><source>This is not valid SBML, at line {line}: {why}</source><translation>SBML non valide, à la ligne {line} : {why}</translation></message>
<message><source>This SBML file holds no model.</source><translation>Ce fichier SBML ne contient aucun modèle.</translation></message>
<message><source>This model uses {what}, which hepgui does not support.</source><translation>Ce modèle utilise {what}, ce que hepgui ne prend pas en charge.</translation></message>
<message><source>The file has a DOCTYPE, which can define XML entities. SBML has none.</source><translation>Le fichier contient un DOCTYPE, qui peut définir des entités XML. SBML n'en a pas.</translation></message>
<message><source>The XML is nested more than {limit} deep.</source><translation>Le XML a plus de {limit} niveaux d'imbrication.</translation></message>
<message><source>The XML has more than {limit} elements.</source><translation>Le XML a plus de {limit} éléments.</translation></message>
<message><source>A formula has more than {limit} parts.</source><translation>Une formule a plus de {limit} éléments.</translation></message>
<message><source>This is not well-formed XML: {why}.</source><translation>Ce XML est mal formé : {why}.</translation></message>
<message><source>This XML file is not SBML.</source><translation>Ce fichier XML n'est pas du SBML.</translation></message>
<message><source>the SBML package “{name}”</source><translation>l'extension SBML « {name} »</translation></message>
<message><source>events</source><translation>des événements</translation></message>
<message><source>algebraic rules</source><translation>des règles algébriques</translation></message>
<message><source>constraints</source><translation>des contraintes</translation></message>
<message><source>fast reactions</source><translation>des réactions rapides</translation></message>
<message><source>reactions without a kinetic law</source><translation>des réactions sans loi cinétique</translation></message>
<message><source>functions that an annotation defines, such as random draws</source><translation>des fonctions définies par une annotation, comme les tirages aléatoires</translation></message>
<message><source>A formula is too large to write as SBML.</source><translation>Une formule est trop grande pour être écrite en SBML.</translation></message>
<message><source>Time is in years; run it from 0 to {until}.</source><translation>Le temps est en années ; simulez de 0 à {until}.</translation></message>
<message><source>Amounts are shares of the population.</source><translation>Les quantités sont des parts de la population.</translation></message>
<message><source>{name}, before changes</source><translation>{name}, avant changements</translation></message>
<message><source>A model can have at most {compartments} compartments and {flows} flows.</source><translation>Un modèle peut compter au plus {compartments} compartiments et {flows} flux.</translation></message>
<message><source>Imported from SBML.</source><translation>Importé depuis SBML.</translation></message>
<message><source>Times are in the SBML file's own unit, which may not be the year.</source><translation>Les temps sont dans l'unité du fichier SBML, qui n'est pas forcément l'année.</translation></message>
<message><source>The file gives no value for {name}.</source><translation>Le fichier ne donne aucune valeur pour {name}.</translation></message>
<message><source>a constant concentration in a compartment of changing size</source><translation>une concentration constante dans un compartiment de taille variable</translation></message>
<message><source>A stoichiometry is missing or is not a finite number.</source><translation>Une stœchiométrie manque ou n'est pas un nombre fini.</translation></message>
<message><source>{name} is not a species.</source><translation>{name} n'est pas une espèce.</translation></message>
<message><source>{name} is constant or set by a rule, yet a reaction changes it.</source><translation>L'espèce {name} est constante ou fixée par une règle, mais une réaction la modifie.</translation></message>
<message><source>The formulas are too large or too deep, or a function calls itself.</source><translation>Les formules sont trop grandes ou trop imbriquées, ou une fonction s'appelle elle-même.</translation></message>
<message><source>A formula is missing.</source><translation>Il manque une formule.</translation></message>
<message><source>No function {name} of {count} value(s) is defined.</source><translation>Aucune fonction {name} à {count} valeur(s) n'est définie.</translation></message>
<message><source>{key} is no argument of {name}.</source><translation>{key} n'est pas un argument de {name}.</translation></message>
<message><source>delays</source><translation>des retards</translation></message>
<message><source>the function {name} with {count} value(s)</source><translation>la fonction {name} à {count} valeur(s)</translation></message>
<message><source>{name} is defined more than once.</source><translation>{name} a plusieurs définitions.</translation></message>
<message><source>{name} is not a compartment.</source><translation>{name} n'est pas un compartiment.</translation></message>
<message><source>{name} is {value}, outside its usual range of {low} to {high}.</source><translation>« {name} » vaut {value}, hors de sa plage habituelle de {low} à {high}.</translation></message>
<message><source>{name} is negative, which is unusual.</source><translation>« {name} » a une valeur négative, ce qui est inhabituel.</translation></message>
<message><source>The starting shares add up to {total}, not 1.</source><translation>Le total des parts initiales est {total}, et non 1.</translation></message>
<message><source>A change starts when the run has ended, so it has no effect.</source><translation>Un changement commence après la fin de la simulation : il est sans effet.</translation></message>
<message><source>The time span must be above 0 and at most 1 million years.</source><translation>La durée doit être supérieure à 0 et d'au plus 1 million d'années.</translation></message>
<message><source>My model</source><translation>Mon modèle</translation></message>
<message><source>Susceptible</source><translation>Susceptibles</translation></message>
<message><source>Infectious</source><translation>Contagieux</translation></message>
<message><source>Transmission rate</source><translation>Taux de transmission</translation></message>
<message><source>Recovery rate</source><translation>Taux de guérison</translation></message>
<message><source>{title} (my copy)</source><translation>{title} (ma copie)</translation></message>
<message><source>Adapted from: {citation}</source><translation>Adapté de : {citation}</translation></message>
<message><source>A rate cannot be negative.</source><translation>Un taux ne peut pas être négatif.</translation></message>
<message><source>{source} to {target}</source><translation>{source} vers {target}</translation></message>
<message><source>Only an infected group can be infectious.</source><translation>Seul un groupe infecté peut être contagieux.</translation></message>
<message><source>New infections are not simply proportional to the group they come from. Leave infectiousness empty, and change the formula under Flows.</source><translation>Les nouvelles infections ne sont pas simplement proportionnelles au groupe d'origine. Laissez la contagiosité vide et modifiez la formule sous Flux.</translation></message>
<message><source>Infectiousness: {name}</source><translation>Contagiosité : {name}</translation></message>
<message><source>times</source><translation>fois</translation></message>
<message><source>With these values {flow} cannot be computed: it divides by zero, overflows or is undefined.</source><translation>Avec ces valeurs, {flow} ne peut pas être calculé : division par zéro, dépassement de capacité ou résultat non défini.</translation></message>
<message><source>the RK4 step is too large</source><translation>le pas RK4 est trop grand</translation></message>
<message><source>{flow} takes people from it when it is empty</source><translation>{flow} en retire des personnes alors qu'il est vide</translation></message>
<message><source>{name} goes negative {time} years into the run, because {cause}. Results from then on describe no real population.</source><translation>Le groupe {name} devient négatif après {time} an(s) de simulation, car {cause}. Les résultats suivants ne décrivent aucune population réelle.</translation></message>
<message><source>The run blows up after {time} years and stops there: {name} grows without limit, {cause}.</source><translation>La simulation diverge après {time} an(s) et s'arrête là : le groupe {name} croît sans limite, {cause}.</translation></message>
<message><source>perhaps because {cause}</source><translation>peut-être parce que {cause}</translation></message>
<message><source>driven by {flow}</source><translation>entraîné par {flow}</translation></message>
<message><source>The run stops after {time} years: a flow can no longer be computed, as with a division by zero, an overflow or the root of a negative number.</source><translation>La simulation s'arrête après {time} an(s) : un flux ne peut plus être calculé, par exemple à cause d'une division par zéro, d'un dépassement de capacité ou de la racine d'un nombre négatif.</translation></message>
<message><source>The run stops after {time} years: the values change too abruptly to follow accurately. Try a shorter time span or less extreme rates.</source><translation>La simulation s'arrête après {time} an(s) : les valeurs varient trop brusquement pour être suivies avec précision. Essayez une durée plus courte ou des taux moins extrêmes.</translation></message>
<message><source>From about {first} to {last} years into the run, {flow} is negative, which no real flow can be. Read these results as an illustration only.</source><translation>Entre {first} et {last} ans de simulation environ, {flow} est négatif, ce qui est impossible pour un flux réel. Ne voyez dans ces résultats qu'une illustration.</translation></message>
<message><source>This does not apply to a model whose formulas change with time.</source><translation>Ceci ne s'applique pas à un modèle dont les formules varient avec le temps.</translation></message>
<message><source>The model's formulas are too large to differentiate.</source><translation>Les formules du modèle sont trop grandes pour être dérivées.</translation></message>
<message><source>The RK4 step must be above 0 and no longer than the time span.</source><translation>Le pas RK4 doit être supérieur à 0 et ne pas dépasser la durée.</translation></message>
<message><source>The RK4 step is too small: use at least {step}.</source><translation>Le pas RK4 est trop petit : utilisez au moins {step}.</translation></message>
<message><source>The RK4 step of {step} years is too large: {effect}. Use a smaller step or the adaptive method.</source><translation>Le pas RK4 de {step} an(s) est trop grand : {effect}. Utilisez un pas plus petit ou la méthode adaptative.</translation></message>
<message><source>results are off by up to {error}</source><translation>l'erreur sur les résultats atteint {error}</translation></message>
<message><source>the results are meaningless</source><translation>les résultats n'ont aucun sens</translation></message>
<message><source>Infection falls to far less than one person and could then grow again. In a real population it would have ended, unless it were brought back in.</source><translation>L'infection tombe bien en dessous d'une personne et pourrait ensuite repartir. Dans une population réelle, elle aurait disparu, sauf réintroduction.</translation></message>
<message><source>The model's formulas switch more than {limit} times. Use a shorter time span.</source><translation>Les formules du modèle basculent plus de {limit} fois. Réduisez la durée.</translation></message>
<message><source>Some scenarios use another model or unit than the baseline. Only shared outputs are shown, and no averted numbers for those scenarios, since their differences are not the effect of a policy.</source><translation>Certains scénarios utilisent un autre modèle ou une autre unité que la référence. Seuls les résultats communs sont affichés, sans nombres évités pour ces scénarios, car leurs écarts ne sont pas l'effet d'une politique.</translation></message>
<message><source>A fit is not a policy, so it averts nothing, and other scenarios do not build on it. To plan from a fit, choose “Use as the baseline” under “Your data”.</source><translation>Un ajustement n'est pas une politique : il n'évite rien, et les autres scénarios n'en partent pas. Pour planifier à partir de lui, choisissez « Utiliser comme référence » sous « Vos données ».</translation></message>
<message><source>The scenarios start with different populations: compare shares, not counts.</source><translation>Les scénarios partent de populations différentes : comparez les parts, pas les effectifs.</translation></message>
<message><source>Model “{model}”, {preset}</source><translation>Modèle « {model} », {preset}</translation></message>
<message><source>{name}: {new} in place of {old}</source><translation>{name} : {new} au lieu de {old}</translation></message>
<message><source>The same as the baseline</source><translation>Identique à la référence</translation></message>
<message><source>The baseline cannot be deleted.</source><translation>La référence ne peut pas être supprimée.</translation></message>
<message><source>{name} is a survey, so it must measure a share, such as prevalence.</source><translation>{name} est une enquête et doit donc mesurer une part, comme la prévalence.</translation></message>
<message><source>A series can have at most {count:,} values.</source><translation>Une série peut compter au plus {count:,} valeurs.</translation></message>
<message><source>{place} is negative.</source><translation>{place} : la valeur est négative.</translation></message>
<message><source>{place} would be more than 100%. Check the unit.</source><translation>{place} : la valeur dépasserait 100 %. Vérifiez l'unité.</translation></message>
<message><source>{place} has no number of people tested.</source><translation>{place} : il manque le nombre de personnes testées.</translation></message>
<message><source>{name} is not a share, so it takes no % sign.</source><translation>{name} n'est pas une part et ne prend donc pas de signe %.</translation></message>
<message><source>{name} is given two different values.</source><translation>{name} reçoit deux valeurs différentes.</translation></message>
<message><source>The chosen column has no numbers.</source><translation>La colonne choisie ne contient aucun nombre.</translation></message>
<message><source>This year already has a value.</source><translation>Cette année a déjà une valeur.</translation></message>
<message><source>“{name}” loses its changed values and interventions.</source><translation>« {name} » perd ses valeurs modifiées et ses interventions.</translation></message>
<message><source>“{name}” loses {what}.</source><translation>« {name} » perd {what}.</translation></message>
<message><source>its value for {name}</source><translation>sa valeur pour {name}</translation></message>
<message><source>its range for {name}</source><translation>sa plage pour {name}</translation></message>
<message><source>the uncertainty of its fitted values, which need fitting again</source><translation>l'incertitude de ses valeurs ajustées, qui sont à réajuster</translation></message>
<message><source>The series {name} needs one value for each year.</source><translation>La série {name} doit avoir une valeur pour chaque année.</translation></message>
<message><source>In the fit to your data: {doubt}</source><translation>Dans l'ajustement à vos données : {doubt}</translation></message>
<message><source>Healthy years lost a year</source><translation>Années en bonne santé perdues par an</translation></message>
<message><source>Choose years from {first} to {last}.</source><translation>Choisissez des années de {first} à {last}.</translation></message>
<message><source>The population must be above 0 and at most a trillion.</source><translation>La population doit être supérieure à 0 et d'au plus mille milliards.</translation></message>
<message><source>The first year must be between 0 and 9999.</source><translation>La première année doit être comprise entre 0 et 9999.</translation></message>
<message><source>Choose at most {count} years.</source><translation>Choisissez au plus {count} années.</translation></message>
<message><source>The number of draws must be 0, or from 50 to 100,000.</source><translation>Le nombre de tirages doit être 0, ou compris entre 50 et 100 000.</translation></message>
<message><source>The seed must be a whole number from 0 to 4 billion.</source><translation>La graine doit être un entier de 0 à 4 milliards.</translation></message>
<message><source>A scenario's name must have 1 to 80 characters.</source><translation>Le nom d'un scénario doit compter de 1 à 80 caractères.</translation></message>
<message><source>There is already a scenario named {name}.</source><translation>Un scénario s'appelle déjà {name}.</translation></message>
<message><source>The country planner works in whole years from 1990 to 2100.</source><translation>Le planificateur national fonctionne en années entières, de 1990 à 2100.</translation></message>
<message><source>The country planner makes at most 5,000 draws.</source><translation>Le planificateur national fait au plus 5 000 tirages.</translation></message>
<message><source>Every fitted value needs the same number of draws.</source><translation>Toutes les valeurs ajustées doivent avoir le même nombre de tirages.</translation></message>
<message><source>This is not a hepgui project file.</source><translation>Ce n'est pas un fichier de projet hepgui.</translation></message>
<message><source>The file is cut short or damaged at line {line}.</source><translation>Le fichier est tronqué ou endommagé à la ligne {line}.</translation></message>
<message><source>It was saved by a newer version of hepgui (file format {found:g}; this version reads format {known}). Install the newer version to open it.</source><translation>Il a été enregistré par une version plus récente de hepgui (format de fichier {found:g} ; cette version lit le format {known}). Installez la nouvelle version pour l'ouvrir.</translation></message>
<message><source>A project can hold at most {count} scenarios.</source><translation>Un projet peut contenir au plus {count} scénarios.</translation></message>
<message><source>The first scenario, the baseline, must name its model.</source><translation>Le premier scénario, la référence, doit indiquer son modèle.</translation></message>
<message><source>A colour is written as #2b83ba.</source><translation>Une couleur s'écrit sous la forme #2b83ba.</translation></message>
<message><source>Assumed for illustration</source><translation>Supposé à titre d'illustration</translation></message>
<message><source>Published</source><translation>Publié</translation></message>
<message><source>Recovered from the paper</source><translation>Déduit de l'article</translation></message>
<message><source>Entered</source><translation>Saisi</translation></message>
<message><source>Time (years)</source><translation>Temps (ans)</translation></message>
<message><source>year {number}</source><translation>l'an {number}</translation></message>
<message><source>An intervention must end after it starts.</source><translation>Une intervention doit finir après son début.</translation></message>
<message><source>{name} ({what}: {level}) from {start}</source><translation>{name} ({what} : {level}) dès {start}</translation></message>
<message><source>{name} set to {level} from {start}</source><translation>{name} à {level} dès {start}</translation></message>
<message><source> until {end}</source><translation> jusqu'en {end}</translation></message>
<message><source>, scaled up over a year</source><translation>, déploiement sur un an</translation></message>
<message><source>, scaled up over {years} years</source><translation>, déploiement sur {years} ans</translation></message>
<message><source>The share of infants who get three doses of vaccine.</source><translation>La part des nourrissons qui reçoivent trois doses de vaccin.</translation></message>
<message><source>The share of newborns vaccinated within 24 hours.</source><translation>La part des nouveau-nés vaccinés dans les 24 heures.</translation></message>
<message><source>The share of pregnant women tested for hepatitis B.</source><translation>La part des femmes enceintes dépistées pour l'hépatite B.</translation></message>
<message><source>The share of tested mothers with a high viral load who get antivirals.</source><translation>La part des mères dépistées à charge virale élevée qui reçoivent des antiviraux.</translation></message>
<message><source>The share of people with chronic infection who know it. Lowering it stops testing; nobody loses a diagnosis.</source><translation>La part des personnes ayant une infection chronique qui le savent. La réduire arrête le dépistage ; personne ne perd son diagnostic.</translation></message>
<message><source>The share of diagnosed people with active hepatitis or cirrhosis who are on treatment.</source><translation>La part des personnes diagnostiquées ayant une hépatite active ou une cirrhose qui sont sous traitement.</translation></message>
<message><source>Unsafe care prevented</source><translation>Actes à risque évités</translation></message>
<message><source>The share of today's unsafe injections and transfusions that are made safe. Today's practice counts as 0.</source><translation>La part des injections et transfusions aujourd'hui à risque qui sont sécurisées. La pratique actuelle vaut 0.</translation></message>
<message><source>Catch-up: young children</source><translation>Rattrapage : jeunes enfants</translation></message>
<message><source>Everyone in the age band is brought up to this share vaccinated, counting infant doses. Nobody is tested first.</source><translation>Toute la tranche d'âge est portée à cette part de vaccinés, doses du nourrisson comprises. Il n'y a pas de dépistage préalable.</translation></message>
<message><source>Catch-up: school age</source><translation>Rattrapage : âge scolaire</translation></message>
<message><source>Catch-up: adults</source><translation>Rattrapage : adultes</translation></message>
<message><source>Young children: from age</source><translation>Jeunes enfants : âge min.</translation></message>
<message><source>The youngest age in this catch-up band, in whole years.</source><translation>L'âge le plus jeune de cette tranche de rattrapage, en années entières.</translation></message>
<message><source>Young children: to age</source><translation>Jeunes enfants : âge max.</translation></message>
<message><source>The oldest age in this catch-up band, included, in whole years.</source><translation>L'âge le plus élevé de cette tranche de rattrapage, inclus, en années entières.</translation></message>
<message><source>School age: from age</source><translation>Âge scolaire : min.</translation></message>
<message><source>School age: to age</source><translation>Âge scolaire : max.</translation></message>
<message><source>Adults: from age</source><translation>Adultes : âge min.</translation></message>
<message><source>Adults: to age</source><translation>Adultes : âge max.</translation></message>
<message><source>Past vaccination kept</source><translation>Vaccination passée gardée</translation></message>
<message><source>Scales all vaccination before the first year. 0 shows a past without the vaccine. Calibration ignores it.</source><translation>Multiplie toute la vaccination antérieure à la première année. 0 montre un passé sans vaccin. Le calage n'en tient pas compte.</translation></message>
<message><source>Cost of a birth dose</source><translation>Coût : dose de naissance</translation></message>
<message><source>US$</source><translation>US$</translation></message>
<message><source>For each newborn vaccinated.</source><translation>Par nouveau-né vacciné.</translation></message>
<message><source>Figure taken from the Burnet Institute's model (phillipluong/hbv-globalinvcase; Seaman 2023), for the WHO region; no price year is given and US$ is inferred. Replace it with a local cost.</source><translation>Chiffre tiré du modèle du Burnet Institute (phillipluong/hbv-globalinvcase ; Seaman 2023), pour la Région de l'OMS ; l'année des prix n'est pas indiquée et l'unité US$ est déduite. Remplacez-le par un coût local.</translation></message>
<message><source>Cost of three doses</source><translation>Coût : trois doses</translation></message>
<message><source>For each infant vaccinated.</source><translation>Par nourrisson vacciné.</translation></message>
<message><source>Cost of a catch-up course</source><translation>Coût : rattrapage</translation></message>
<message><source>For each person vaccinated.</source><translation>Par personne vaccinée.</translation></message>
<message><source>Taken to equal the cost of three infant doses.</source><translation>Supposé égal au coût des trois doses du nourrisson.</translation></message>
<message><source>Cost of mother's course</source><translation>Coût : antiviraux (mère)</translation></message>
<message><source>Antivirals for one pregnancy.</source><translation>Les antiviraux pour une grossesse.</translation></message>
<message><source>Cost of a test</source><translation>Coût : test</translation></message>
<message><source>For each person tested, in pregnancy or in screening.</source><translation>Par personne testée, pendant la grossesse ou lors d'un dépistage.</translation></message>
<message><source>Cost of tenofovir</source><translation>Coût : ténofovir</translation></message>
<message><source>For each person on treatment.</source><translation>Par personne sous traitement.</translation></message>
<message><source>Care when diagnosed</source><translation>Suivi après diagnostic</translation></message>
<message><source>Monitoring of a diagnosed person who is not on treatment.</source><translation>Suivi d'une personne diagnostiquée qui n'est pas sous traitement.</translation></message>
<message><source>Care when treated</source><translation>Suivi sous traitement</translation></message>
<message><source>Monitoring of a person on treatment, without the drug.</source><translation>Suivi d'une personne sous traitement, hors médicament.</translation></message>
<message><source>Cost of hospital care</source><translation>Coût : soins hospitaliers</translation></message>
<message><source>Assumed to apply each year to everyone with decompensated cirrhosis or liver cancer.</source><translation>Supposé s'appliquer chaque année à toute personne ayant une cirrhose décompensée ou un cancer du foie.</translation></message>
<message><source>Cost of safer care</source><translation>Coût : soins plus sûrs</translation></message>
<message><source>For each inhabitant, when all unsafe injections and transfusions are made safe. A placeholder: replace it.</source><translation>Par habitant, lorsque toutes les injections et transfusions à risque sont sécurisées. Valeur provisoire : remplacez-la.</translation></message>
<message><source>Discount rate</source><translation>Taux d'actualisation</translation></message>
<message><source>How much less a cost or a healthy year counts for each year that it lies ahead.</source><translation>De combien un coût ou une année en bonne santé compte moins pour chaque année d'éloignement.</translation></message>
<message><source>Efficacy of three doses</source><translation>Efficacité des trois doses</translation></message>
<message><source>The share fully protected, for life. It does not prevent infection at birth.</source><translation>La part entièrement protégée, à vie. Ces doses n'empêchent pas l'infection à la naissance.</translation></message>
<message><source>Figure taken from Imperial College's model (mrc-ide/icl-hbv; de Villiers 2021).</source><translation>Chiffre tiré du modèle de l'Imperial College (mrc-ide/icl-hbv ; de Villiers 2021).</translation></message>
<message><source>Birth dose: HBeAg+ mother</source><translation>Dose de naiss. : mère AgHBe+</translation></message>
<message><source>The share of infections at birth that a timely dose prevents when the mother is HBeAg-positive.</source><translation>La part des infections à la naissance qu'évite une dose donnée à temps, si la mère est positive pour l'AgHBe.</translation></message>
<message><source>Birth dose: HBeAg− mother</source><translation>Dose de naiss. : mère AgHBe−</translation></message>
<message><source>The share of infections at birth that a timely dose prevents when the mother is HBeAg-negative.</source><translation>La part des infections à la naissance qu'évite une dose donnée à temps, si la mère est négative pour l'AgHBe.</translation></message>
<message><source>Risk left by antivirals</source><translation>Risque sous antiviraux</translation></message>
<message><source>The share of the risk at birth that remains with antivirals alone.</source><translation>La part du risque à la naissance qui subsiste avec les antiviraux seuls.</translation></message>
<message><source>Risk left by both</source><translation>Risque avec les deux</translation></message>
<message><source>The share of the risk at birth that remains with antivirals and a birth dose.</source><translation>La part du risque à la naissance qui subsiste avec les antiviraux et la dose de naissance.</translation></message>
<message><source>High viral load: HBeAg+</source><translation>Forte virémie : AgHBe+</translation></message>
<message><source>The share of HBeAg-positive mothers who are eligible for antivirals.</source><translation>La part des mères positives pour l'AgHBe qui sont éligibles aux antiviraux.</translation></message>
<message><source>High viral load: HBeAg−</source><translation>Forte virémie : AgHBe−</translation></message>
<message><source>The share of HBeAg-negative mothers who are eligible for antivirals.</source><translation>La part des mères négatives pour l'AgHBe qui sont éligibles aux antiviraux.</translation></message>
<message><source>Birth risk: HBeAg+ mother</source><translation>Risque périnatal : AgHBe+</translation></message>
<message><source>The chance that an HBeAg-positive mother infects her unprotected newborn.</source><translation>La probabilité qu'une mère positive pour l'AgHBe infecte son nouveau-né non protégé.</translation></message>
<message><source>Imperial College's model gives 0.70 to 0.90 for Asia (mrc-ide/icl-hbv); a middle value is taken for every region but Africa.</source><translation>Le modèle de l'Imperial College donne 0,70 à 0,90 pour l'Asie (mrc-ide/icl-hbv) ; une valeur intermédiaire est retenue pour toutes les Régions sauf l'Afrique.</translation></message>
<message><source>Keane 2016, as used in Imperial College's model (mrc-ide/icl-hbv).</source><translation>Keane 2016, repris dans le modèle de l'Imperial College (mrc-ide/icl-hbv).</translation></message>
<message><source>Chronic if caught at birth</source><translation>Chronicité à la naissance</translation></message>
<message><source>The share of infections at birth that become chronic.</source><translation>La part des infections à la naissance qui deviennent chroniques.</translation></message>
<message><source>Edmunds 1993, as used in Imperial College's model (mrc-ide/icl-hbv).</source><translation>Edmunds 1993, repris dans le modèle de l'Imperial College (mrc-ide/icl-hbv).</translation></message>
<message><source>Chronic by age: scale</source><translation>Chronicité : échelle</translation></message>
<message><source>number</source><translation>nombre</translation></message>
<message><source>An infection at age a becomes chronic with chance exp(−scale × a^power).</source><translation>Une infection à l'âge a devient chronique avec la probabilité exp(−échelle × a^puissance).</translation></message>
<message><source>Chronic by age: power</source><translation>Chronicité : puissance</translation></message>
<message><source>Length of acute infection</source><translation>Durée de l'infection aiguë</translation></message>
<message><source>The mean time until an infection clears or becomes chronic.</source><translation>Le délai moyen avant qu'une infection guérisse ou devienne chronique.</translation></message>
<message><source>Acute infections fatal</source><translation>Infections aiguës mortelles</translation></message>
<message><source>The share of acute infections after birth that end in death.</source><translation>La part des infections aiguës contractées après la naissance qui entraînent le décès.</translation></message>
<message><source>HBeAg+ infectiousness</source><translation>Contagiosité AgHBe+</translation></message>
<message><source>How many times as infectious HBeAg-positive people are as other carriers. Acute cases are assumed to be the same.</source><translation>Combien de fois les personnes positives pour l'AgHBe sont plus contagieuses que les autres porteurs. Les cas aigus sont supposés l'être autant.</translation></message>
<message><source>Spread at ages 1 to 14</source><translation>Transmission de 1 à 14 ans</translation></message>
<message><source>The rate of infection among children if all were HBeAg-negative carriers.</source><translation>Le taux d'infection chez les enfants si tous étaient des porteurs négatifs pour l'AgHBe.</translation></message>
<message><source>Spread by unsafe care</source><translation>Part des soins à risque</translation></message>
<message><source>The share of spread from age five that comes from unsafe injections and blood. A placeholder: replace it.</source><translation>La part de la transmission à partir de cinq ans due aux injections et au sang à risque. Valeur provisoire : remplacez-la.</translation></message>
<message><source>Tolerant to reactive</source><translation>Tolérant vers réactif</translation></message>
<message><source>The adult rate at which immune-tolerant infection becomes immune-reactive.</source><translation>Le taux, chez l'adulte, de passage de la phase d'immunotolérance à la phase immunoréactive.</translation></message>
<message><source>Reactive to inactive</source><translation>Réactif vers inactif</translation></message>
<message><source>The adult rate at which HBeAg is lost and infection becomes inactive.</source><translation>Le taux, chez l'adulte, auquel l'AgHBe disparaît et l'infection devient inactive.</translation></message>
<message><source>Extra speed in infancy</source><translation>Accélération en bas âge</translation></message>
<message><source>The two rates above are multiplied by 1 + this × exp(−slowing × age).</source><translation>Les deux taux ci-dessus sont multipliés par 1 + cette valeur × exp(−ralentissement × âge).</translation></message>
<message><source>Reactive to hepatitis</source><translation>Réactif vers hépatite</translation></message>
<message><source>The rate, from age 20, of moving straight to HBeAg-negative hepatitis.</source><translation>Le taux, à partir de 20 ans, de passage direct à l'hépatite à AgHBe négatif.</translation></message>
<message><source>Inactive to hepatitis</source><translation>Inactif vers hépatite</translation></message>
<message><source>The rate at which inactive carriers develop HBeAg-negative hepatitis.</source><translation>Le taux auquel les porteurs inactifs développent une hépatite à AgHBe négatif.</translation></message>
<message><source>Carriers who clear</source><translation>Clairance chez les porteurs</translation></message>
<message><source>The rate at which inactive carriers clear the virus.</source><translation>Le taux auquel les porteurs inactifs éliminent le virus.</translation></message>
<message><source>Cirrhosis when reactive</source><translation>Cirrhose si réactif</translation></message>
<message><source>The rate of cirrhosis in the immune-reactive stage, before the age and sex factors.</source><translation>Le taux de cirrhose en phase immunoréactive, avant les facteurs d'âge et de sexe.</translation></message>
<message><source>Cirrhosis with hepatitis</source><translation>Cirrhose si hépatite</translation></message>
<message><source>The rate of cirrhosis in HBeAg-negative hepatitis, before the age and sex factors.</source><translation>Le taux de cirrhose dans l'hépatite à AgHBe négatif, avant les facteurs d'âge et de sexe.</translation></message>
<message><source>Cirrhosis: rise with age</source><translation>Cirrhose : effet de l'âge</translation></message>
<message><source>The age factor for cirrhosis is (this × years past 25) squared.</source><translation>Le facteur d'âge de la cirrhose est le carré de (cette valeur × années après 25 ans).</translation></message>
<message><source>Median of the values fitted to 110 countries in Imperial College's model (mrc-ide/icl-hbv).</source><translation>Médiane des valeurs ajustées à 110 pays dans le modèle de l'Imperial College (mrc-ide/icl-hbv).</translation></message>
<message><source>Cirrhosis in men</source><translation>Cirrhose chez l'homme</translation></message>
<message><source>How many times as fast men develop cirrhosis as women.</source><translation>Combien de fois plus vite les hommes développent une cirrhose que les femmes.</translation></message>
<message><source>Cancer: rise with age</source><translation>Cancer : effet de l'âge</translation></message>
<message><source>The base rate of liver cancer is (this × years past 10) squared.</source><translation>Le taux de base du cancer du foie est le carré de (cette valeur × années après 10 ans).</translation></message>
<message><source>Cancer in men</source><translation>Cancer chez l'homme</translation></message>
<message><source>How many times as fast men develop liver cancer as women.</source><translation>Combien de fois plus vite les hommes développent un cancer du foie que les femmes.</translation></message>
<message><source>Cancer: active hepatitis</source><translation>Cancer : hépatite active</translation></message>
<message><source>Multiplies the base rate in the immune-reactive stage and in HBeAg-negative hepatitis.</source><translation>Multiplie le taux de base en phase immunoréactive et dans l'hépatite à AgHBe négatif.</translation></message>
<message><source>Cancer: inactive carriers</source><translation>Cancer : porteurs inactifs</translation></message>
<message><source>Multiplies the base rate in inactive carriers.</source><translation>Multiplie le taux de base chez les porteurs inactifs.</translation></message>
<message><source>Cancer: with cirrhosis</source><translation>Cancer : avec cirrhose</translation></message>
<message><source>Multiplies the base rate in compensated cirrhosis.</source><translation>Multiplie le taux de base dans la cirrhose compensée.</translation></message>
<message><source>Cirrhosis decompensates</source><translation>Décompensation</translation></message>
<message><source>The rate at which compensated cirrhosis becomes liver failure.</source><translation>Le taux auquel la cirrhose compensée évolue en insuffisance hépatique.</translation></message>
<message><source>Cancer when decompensated</source><translation>Cancer si décompensation</translation></message>
<message><source>The rate of liver cancer in decompensated cirrhosis.</source><translation>Le taux de cancer du foie dans la cirrhose décompensée.</translation></message>
<message><source>Death: early cirrhosis</source><translation>Décès : cirrhose compensée</translation></message>
<message><source>The death rate from compensated cirrhosis.</source><translation>Le taux de mortalité par cirrhose compensée.</translation></message>
<message><source>Death: decompensated</source><translation>Décès : décompensation</translation></message>
<message><source>The death rate from decompensated cirrhosis.</source><translation>Le taux de mortalité par cirrhose décompensée.</translation></message>
<message><source>Death: liver cancer</source><translation>Décès : cancer du foie</translation></message>
<message><source>The death rate from liver cancer.</source><translation>Le taux de mortalité par cancer du foie.</translation></message>
<message><source>Treated: cirrhosis</source><translation>Traités : cirrhose</translation></message>
<message><source>The share of the rate of cirrhosis that remains on treatment.</source><translation>La part du taux de cirrhose qui subsiste sous traitement.</translation></message>
<message><source>Figure taken from the Burnet Institute's model (phillipluong/hbv-globalinvcase; Seaman 2023).</source><translation>Chiffre tiré du modèle du Burnet Institute (phillipluong/hbv-globalinvcase ; Seaman 2023).</translation></message>
<message><source>Treated: cancer</source><translation>Traités : cancer</translation></message>
<message><source>The share of the rate of liver cancer without cirrhosis that remains on treatment.</source><translation>La part du taux de cancer du foie sans cirrhose qui subsiste sous traitement.</translation></message>
<message><source>Treated: cancer, cirrhosis</source><translation>Traités : cancer, cirrhose</translation></message>
<message><source>The share of the rate of liver cancer in compensated cirrhosis that remains on treatment.</source><translation>La part du taux de cancer du foie dans la cirrhose compensée qui subsiste sous traitement.</translation></message>
<message><source>Treated: cancer, failure</source><translation>Traités : cancer, décomp.</translation></message>
<message><source>The share of the rate of liver cancer in decompensated cirrhosis that remains on treatment.</source><translation>La part du taux de cancer du foie dans la cirrhose décompensée qui subsiste sous traitement.</translation></message>
<message><source>Treated: liver failure</source><translation>Traités : décompensation</translation></message>
<message><source>The share of the rate of decompensation that remains on treatment.</source><translation>La part du taux de décompensation qui subsiste sous traitement.</translation></message>
<message><source>Treated: death, failure</source><translation>Traités : décès, décomp.</translation></message>
<message><source>The share of the rate of death from decompensated cirrhosis that remains on treatment.</source><translation>La part du taux de mortalité par cirrhose décompensée qui subsiste sous traitement.</translation></message>
<message><source>Treated: infectiousness</source><translation>Traités : contagiosité</translation></message>
<message><source>The share of a person's infectiousness that remains on treatment. It does not apply at birth.</source><translation>La part de la contagiosité d'une personne qui subsiste sous traitement. Elle ne s'applique pas à la naissance.</translation></message>
<message><source>Disability: decompensated</source><translation>Incapacité : décompensation</translation></message>
<message><source>The share of a healthy year lost in a year with decompensated cirrhosis.</source><translation>La part d'une année en bonne santé perdue par année de cirrhose décompensée.</translation></message>
<message><source>Figure taken from the Burnet Institute's model (phillipluong/hbv-globalinvcase; Seaman 2023), with its range.</source><translation>Chiffre tiré du modèle du Burnet Institute (phillipluong/hbv-globalinvcase ; Seaman 2023), avec sa plage.</translation></message>
<message><source>Disability: liver cancer</source><translation>Incapacité : cancer du foie</translation></message>
<message><source>The share of a healthy year lost in a year with liver cancer.</source><translation>La part d'une année en bonne santé perdue par année de cancer du foie.</translation></message>
<message><source>Spread at ages 1 to 4</source><translation>Transmission de 1 à 4 ans</translation></message>
<message><source>The rate of infection among young children if all were HBeAg-negative carriers. Calibrated, unless you change it.</source><translation>Le taux d'infection chez les jeunes enfants si tous étaient des porteurs négatifs pour l'AgHBe. Valeur calée, sauf si vous la modifiez.</translation></message>
<message><source>Spread from age 5</source><translation>Transmission dès 5 ans</translation></message>
<message><source>The rate of infection from age five if all were HBeAg-negative carriers. Calibrated, unless you change it.</source><translation>Le taux d'infection à partir de cinq ans si tous étaient des porteurs négatifs pour l'AgHBe. Valeur calée, sauf si vous la modifiez.</translation></message>
<message><source>Slowing of HBeAg loss</source><translation>Perte d'AgHBe : ralentiss.</translation></message>
<message><source>How fast the early loss of HBeAg slows with age. Higher values leave more mothers HBeAg-positive. Calibrated, unless you change it.</source><translation>La vitesse à laquelle la perte précoce de l'AgHBe ralentit avec l'âge. Plus elle est élevée, plus de mères restent positives pour l'AgHBe. Valeur calée, sauf si vous la modifiez.</translation></message>
<message><source>Birth risk: HBeAg− mother</source><translation>Risque périnatal : AgHBe−</translation></message>
<message><source>The chance that an HBeAg-negative mother infects her unprotected newborn. Calibrated, unless you change it.</source><translation>La probabilité qu'une mère négative pour l'AgHBe infecte son nouveau-né non protégé. Valeur calée, sauf si vous la modifiez.</translation></message>
<message><source>Imperial College's model gives 0.05 to 0.30 for Asia (mrc-ide/icl-hbv); a middle value is taken for every region but Africa.</source><translation>Le modèle de l'Imperial College donne 0,05 à 0,30 pour l'Asie (mrc-ide/icl-hbv) ; une valeur intermédiaire est retenue pour toutes les Régions sauf l'Afrique.</translation></message>
<message><source>Doses that do not count</source><translation>Doses sans effet</translation></message>
<message><source>The share of reported doses that give no protection, because coverage is overstated, doses are late or vaccine is spoilt. It also applies to future doses. Calibrated, unless you change it.</source><translation>La part des doses déclarées qui ne protègent pas, parce que la couverture est surestimée, les doses tardives ou le vaccin altéré. Elle vaut aussi pour les doses futures. Valeur calée, sauf si vous la modifiez.</translation></message>
<message><source>Speed of liver disease</source><translation>Progression hépatique</translation></message>
<message><source>Multiplies the rates of cirrhosis and liver cancer that rise with age. Calibrated, unless you change it.</source><translation>Multiplie les taux de cirrhose et de cancer du foie qui augmentent avec l'âge. Valeur calée, sauf si vous la modifiez.</translation></message>
<message><source>Prevalence in 1890</source><translation>Prévalence en 1890</translation></message>
<message><source>Chronic infection when the model's run-in starts. Calibrated, unless you change it.</source><translation>L'infection chronique au début de la période d'amorçage du modèle. Valeur calée, sauf si vous la modifiez.</translation></message>
<message><source>Infants vaccinated</source><translation>Nourrissons vaccinés</translation></message>
<message><source>The share of infants who get three doses. It replaces the present share.</source><translation>La part des nourrissons qui reçoivent trois doses. Elle remplace la part actuelle.</translation></message>
<message><source>Newborns vaccinated</source><translation>Nouveau-nés vaccinés</translation></message>
<message><source>The share of newborns vaccinated within 24 hours. It replaces the present share.</source><translation>La part des nouveau-nés vaccinés dans les 24 heures. Elle remplace la part actuelle.</translation></message>
<message><source>Antenatal testing with antivirals</source><translation>Dépistage prénatal avec antiviraux</translation></message>
<message><source>Tested, and given antivirals</source><translation>Dépistées et sous antiviraux</translation></message>
<message><source>The share of pregnant women tested, and of the eligible among them who get antivirals. It replaces the present share.</source><translation>La part des femmes enceintes dépistées et, parmi celles qui sont éligibles, la part qui reçoit des antiviraux. Elle remplace la part actuelle.</translation></message>
<message><source>Catch-up vaccination: young children</source><translation>Rattrapage vaccinal : jeunes enfants</translation></message>
<message><source>Age band vaccinated</source><translation>Tranche d'âge vaccinée</translation></message>
<message><source>The share of the band that is vaccinated, counting infant doses. The band's ages are in the table of values. It replaces the present share.</source><translation>La part de la tranche qui est vaccinée, doses du nourrisson comprises. Les âges de la tranche figurent dans le tableau des valeurs. Elle remplace la part actuelle.</translation></message>
<message><source>Catch-up vaccination: school age</source><translation>Rattrapage vaccinal : âge scolaire</translation></message>
<message><source>Catch-up vaccination: adults</source><translation>Rattrapage vaccinal : adultes</translation></message>
<message><source>The share of people with chronic infection who are diagnosed. It saves lives only with treatment. It replaces the present share.</source><translation>La part des personnes ayant une infection chronique qui sont diagnostiquées. Elle ne sauve des vies qu'avec le traitement. Elle remplace la part actuelle.</translation></message>
<message><source>The share of diagnosed, eligible people who are on treatment. It replaces the present share.</source><translation>La part des personnes diagnostiquées et éligibles qui sont sous traitement. Elle remplace la part actuelle.</translation></message>
<message><source>The share of today's unsafe injections and transfusions made safe. It replaces the present share.</source><translation>La part des injections et transfusions aujourd'hui à risque qui sont sécurisées. Elle remplace la part actuelle.</translation></message>
<message><source>Vaccination and treatment</source><translation>Vaccination et traitement</translation></message>
<message><source>Five groups with waning immunity and two controls: vaccinating susceptible people and treating carriers.</source><translation>Cinq groupes, une immunité qui décline et deux mesures : vacciner les personnes susceptibles et traiter les porteurs.</translation></message>
<message><source>Everyone mixes evenly. There are no ages, sexes or regions.</source><translation>Les contacts sont homogènes. Il n'y a ni âges, ni sexes, ni régions.</translation></message>
<message><source>Births equal deaths, and nobody dies of hepatitis B, so the groups are shares of a constant population.</source><translation>Les naissances égalent les décès et personne ne meurt de l'hépatite B : les groupes sont des parts d'une population constante.</translation></message>
<message><source>Vaccination, treatment and recovery give the same immunity, which wanes.</source><translation>La vaccination, le traitement et la guérison confèrent la même immunité, qui décline.</translation></message>
<message><source>Infected births count as a transition, not as a new infection, in R0.</source><translation>Dans R0, les naissances infectées comptent comme une transition, et non comme une nouvelle infection.</translation></message>
<message><source>The paper gives no values; all those here are illustrative.</source><translation>L'article ne donne aucune valeur ; toutes celles-ci sont illustratives.</translation></message>
<message><source>People who can catch hepatitis B.</source><translation>Les personnes qui peuvent contracter l'hépatite B.</translation></message>
<message><source>Exposed</source><translation>Exposés</translation></message>
<message><source>Infected, but not yet able to infect others.</source><translation>Infectés, mais pas encore contagieux.</translation></message>
<message><source>Acute</source><translation>Aigus</translation></message>
<message><source>In the first, short and most infectious stage.</source><translation>Au premier stade, bref et le plus contagieux.</translation></message>
<message><source>Carriers</source><translation>Porteurs</translation></message>
<message><source>Infected for the long term.</source><translation>Infectés durablement.</translation></message>
<message><source>Immune</source><translation>Immunisés</translation></message>
<message><source>Protected by past infection, treatment or the vaccine.</source><translation>Protégés par une infection passée, le traitement ou le vaccin.</translation></message>
<message><source>Birth and death rate</source><translation>Natalité et mortalité</translation></message>
<message><source>Births equal deaths: one divided by life expectancy.</source><translation>Les naissances égalent les décès : l'inverse de l'espérance de vie.</translation></message>
<message><source>How many people an acute case would infect in a year if all were susceptible.</source><translation>Le nombre de personnes qu'un cas aigu infecterait en un an si toutes étaient susceptibles.</translation></message>
<message><source>Carrier infectiousness</source><translation>Contagiosité des porteurs</translation></message>
<message><source>times acute</source><translation>× cas aigu</translation></message>
<message><source>How infectious a carrier is, compared with an acute case.</source><translation>La contagiosité d'un porteur par rapport à un cas aigu.</translation></message>
<message><source>Exposed to acute</source><translation>Exposés vers aigus</translation></message>
<message><source>How fast exposed people become infectious. 6 means after two months on average.</source><translation>La vitesse à laquelle les personnes exposées deviennent contagieuses. 6 signifie après deux mois en moyenne.</translation></message>
<message><source>End of acute stage</source><translation>Fin du stade aigu</translation></message>
<message><source>How fast acute cases recover or become carriers.</source><translation>La vitesse à laquelle les cas aigus guérissent ou deviennent porteurs.</translation></message>
<message><source>Carrier recovery</source><translation>Guérison des porteurs</translation></message>
<message><source>How fast carriers clear the virus untreated.</source><translation>La vitesse à laquelle les porteurs éliminent le virus sans traitement.</translation></message>
<message><source>Loss of immunity</source><translation>Perte d'immunité</translation></message>
<message><source>How fast immune people become susceptible again.</source><translation>La vitesse à laquelle les personnes immunisées redeviennent susceptibles.</translation></message>
<message><source>Infection at birth</source><translation>Infection à la naissance</translation></message>
<message><source>The share of carriers' children who are infected at birth.</source><translation>La part des enfants de porteuses qui sont infectés à la naissance.</translation></message>
<message><source>Immunity at birth</source><translation>Immunité à la naissance</translation></message>
<message><source>The share of immune people's children who are born immune.</source><translation>La part des enfants de personnes immunisées qui naissent immunisés.</translation></message>
<message><source>Share becoming carriers</source><translation>Part devenant porteurs</translation></message>
<message><source>The share of acute cases who become carriers.</source><translation>La part des cas aigus qui deviennent porteurs.</translation></message>
<message><source>Vaccination rate</source><translation>Taux de vaccination</translation></message>
<message><source>How fast susceptible people are vaccinated.</source><translation>La vitesse à laquelle les personnes susceptibles sont vaccinées.</translation></message>
<message><source>Treatment rate</source><translation>Taux de traitement</translation></message>
<message><source>How fast carriers are treated and become immune.</source><translation>La vitesse à laquelle les porteurs sont traités et deviennent immunisés.</translation></message>
<message><source>Unprotected births</source><translation>Naissances non protégées</translation></message>
<message><source>Infected births</source><translation>Naissances infectées</translation></message>
<message><source>Immune births</source><translation>Naissances immunisées</translation></message>
<message><source>Infections</source><translation>Infections</translation></message>
<message><source>Chronic infections</source><translation>Infections chroniques</translation></message>
<message><source>People living with a long-term infection.</source><translation>Les personnes vivant avec une infection durable.</translation></message>
<message><source>Infections caught through contact or at birth, acute and chronic alike.</source><translation>Les infections contractées par contact ou à la naissance, aiguës comme chroniques.</translation></message>
<message><source>Default values (assumed)</source><translation>Valeurs par défaut (supposées)</translation></message>
<message><source>The paper gives no values. With these, infection rises from 1.4% toward 10%.</source><translation>L'article ne donne aucune valeur. Avec celles-ci, l'infection monte de 1,4 % vers 10 %.</translation></message>
<message><source>Illustration: hepatitis B persists</source><translation>Illustration : l'hépatite B persiste</translation></message>
<message><source>Assumed values, not a real country: about 5% are infected, and a few are vaccinated each year.</source><translation>Valeurs supposées, pas un pays réel : environ 5 % des personnes sont infectées, et quelques-unes sont vaccinées chaque année.</translation></message>
<message><source>Extra vaccination rate</source><translation>Taux de vaccination en plus</translation></message>
<message><source>Added to the present rate. 0.05 reaches about 5% of susceptible people each year.</source><translation>S'ajoute au taux actuel. 0,05 couvre environ 5 % des personnes susceptibles chaque année.</translation></message>
<message><source>Extra treatment rate</source><translation>Taux de traitement en plus</translation></message>
<message><source>0.05 treats about 5% of chronic infections each year. The model counts treated people as recovered, which overstates what today's drugs do.</source><translation>0,05 traite environ 5 % des infections chroniques chaque année. Le modèle compte les personnes traitées comme guéries, ce qui surestime l'effet des médicaments actuels.</translation></message>
<message><source>Safer contacts</source><translation>Contacts plus sûrs</translation></message>
<message><source>Cut in transmission</source><translation>Baisse de la transmission</translation></message>
<message><source>The share of transmission through contact that is prevented, as by safe injections, screened blood and condoms.</source><translation>La part de la transmission par contact qui est évitée, par exemple grâce aux injections sûres, au dépistage du sang et aux préservatifs.</translation></message>
<message><source>Matrix A₂ (section 2.2)</source><translation>Matrice A₂ (section 2.2)</translation></message>
<message><source>The paper prints −u₂ where its equations give +u₂.</source><translation>L'article imprime −u₂ là où ses équations donnent +u₂.</translation></message>
<message><source>Theorem 3.3</source><translation>Théorème 3.3</translation></message>
<message><source>Its sufficient condition needs λ₁ &lt; ν, a latent period longer than a lifetime, so it is silent for any realistic values. It is evaluated under global stability.</source><translation>Sa condition suffisante exige λ₁ &lt; ν, soit une latence plus longue qu'une vie : il ne dit donc rien pour des valeurs réalistes. Il est évalué avec la stabilité globale.</translation></message>
<message><source>Theorem 3.3 of the paper</source><translation>Théorème 3.3 de l'article</translation></message>
<message><source>It is evaluated at ε₀ = 1, the most favourable value of the paper's unknown persistence constant. It needs λ₁ &lt; ν, a latent period longer than a lifetime, so it is silent for any realistic values.</source><translation>Il est évalué à ε₀ = 1, la valeur la plus favorable de la constante de persistance inconnue de l'article. Il exige λ₁ &lt; ν, soit une latence plus longue qu'une vie : il ne dit donc rien pour des valeurs réalistes.</translation></message>
<message><source>Fig. 1: flow diagram</source><translation>Fig. 1 : schéma des flux</translation></message>
<message><source>Drawn from the equations.</source><translation>Tracé à partir des équations.</translation></message>
<message><source>Migration</source><translation>Migration</translation></message>
<message><source>Adds a group of infected migrants, present at the start, who join the local epidemic.</source><translation>Ajoute un groupe de migrants infectés, présents au départ, qui rejoignent l'épidémie locale.</translation></message>
<message><source>Vaccination and recovery give the same immunity, which wanes.</source><translation>La vaccination et la guérison confèrent la même immunité, qui décline.</translation></message>
<message><source>No more migrants arrive after the start.</source><translation>Aucun migrant n'arrive après le début de la simulation.</translation></message>
<message><source>Protected by the vaccine or by past infection.</source><translation>Protégés par le vaccin ou par une infection passée.</translation></message>
<message><source>Infected migrants</source><translation>Migrants infectés</translation></message>
<message><source>Arrived with an infection, and not yet part of the local chain of transmission.</source><translation>Arrivés infectés, et pas encore intégrés à la chaîne locale de transmission.</translation></message>
<message><source>Newborns not vaccinated</source><translation>Nouveau-nés non vaccinés</translation></message>
<message><source>The share of births without successful vaccination.</source><translation>La part des naissances sans vaccination réussie.</translation></message>
<message><source>The paper gives only the range 0 to 1.</source><translation>L'article ne donne que la plage de 0 à 1.</translation></message>
<message><source>How fast exposed people become infectious. As printed, it also sets how fast acute cases recover.</source><translation>La vitesse à laquelle les personnes exposées deviennent contagieuses. Telle qu'imprimée, elle fixe aussi la vitesse de guérison des cas aigus.</translation></message>
<message><source>Acute to carrier</source><translation>Aigus vers porteurs</translation></message>
<message><source>Times the share becoming carriers, how fast acute cases become carriers.</source><translation>Multipliée par la part devenant porteurs, cette valeur donne la vitesse à laquelle les cas aigus deviennent porteurs.</translation></message>
<message><source>How fast carriers clear the virus.</source><translation>La vitesse à laquelle les porteurs éliminent le virus.</translation></message>
<message><source>The paper gives only the range 0.03 to 0.06.</source><translation>L'article ne donne que la plage de 0,03 à 0,06.</translation></message>
<message><source>How fast susceptible people are vaccinated after birth.</source><translation>La vitesse à laquelle les personnes susceptibles sont vaccinées après la naissance.</translation></message>
<message><source>Migrants to exposed</source><translation>Migrants vers exposés</translation></message>
<message><source>How fast infected migrants join the exposed group.</source><translation>La vitesse à laquelle les migrants infectés rejoignent le groupe des exposés.</translation></message>
<message><source>Migrants to acute</source><translation>Migrants vers aigus</translation></message>
<message><source>How fast infected migrants join the acute group.</source><translation>La vitesse à laquelle les migrants infectés rejoignent le groupe des cas aigus.</translation></message>
<message><source>The share of carriers' unvaccinated children who are infected at birth.</source><translation>La part des enfants non vaccinés de porteuses qui sont infectés à la naissance.</translation></message>
<message><source>Vaccinated births</source><translation>Naissances vaccinées</translation></message>
<message><source>Published values</source><translation>Valeurs publiées</translation></message>
<message><source>The paper's values. It gives no start and only ranges for three values; those are assumed.</source><translation>Les valeurs de l'article. Il ne donne pas d'état initial, et seulement des plages pour trois valeurs ; ces éléments sont supposés.</translation></message>
<message><source>Assumed values, not a real country: about 5% are infected, and half of newborns are vaccinated.</source><translation>Valeurs supposées, pas un pays réel : environ 5 % des personnes sont infectées, et la moitié des nouveau-nés sont vaccinés.</translation></message>
<message><source>Newborn vaccination</source><translation>Vaccination des nouveau-nés</translation></message>
<message><source>Newborns protected</source><translation>Nouveau-nés protégés</translation></message>
<message><source>The share of all newborns who are vaccinated successfully. It replaces the present share.</source><translation>La part de tous les nouveau-nés qui sont vaccinés avec succès. Elle remplace la part actuelle.</translation></message>
<message><source>R0 (eq. 7) at β = 40</source><translation>R0 (éq. 7) pour β = 40</translation></message>
<message><source>The printed formula is not the threshold: it stays below 1 where infection persists.</source><translation>La formule imprimée n'est pas le seuil : elle reste inférieure à 1 là où l'infection persiste.</translation></message>
<message><source>The migrant group has no inflow, so it fades and cannot affect R0 or any equilibrium. To ask about screening arrivals, use the model “Continuing arrivals”.</source><translation>Le groupe des migrants n'a pas de flux entrant : il s'éteint et ne peut influer ni sur R0 ni sur un équilibre. Pour étudier le dépistage des arrivants, utilisez le modèle « Arrivées continues ».</translation></message>
<message><source>Recovery from acute infection</source><translation>Guérison de l'infection aiguë</translation></message>
<message><source>The term (1 − q)γ₁A is probably meant to have γ₂. It is kept as printed.</source><translation>Le terme (1 − q)γ₁A devrait sans doute contenir γ₂. Il est conservé tel qu'imprimé.</translation></message>
<message><source>Local stability</source><translation>Stabilité locale</translation></message>
<message><source>The paper reads eigenvalues off a row-reduced Jacobian, and row operations change eigenvalues. hepgui uses the Jacobian itself.</source><translation>L'article lit les valeurs propres sur une jacobienne échelonnée, or les opérations sur les lignes changent les valeurs propres. hepgui utilise la jacobienne elle-même.</translation></message>
<message><source>Global stability</source><translation>Stabilité globale</translation></message>
<message><source>The printed derivative of the Lyapunov function does not hold as given. hepgui builds a linear Lyapunov function from the next-generation matrix instead.</source><translation>La dérivée imprimée de la fonction de Lyapunov est inexacte telle quelle. hepgui construit à la place une fonction de Lyapunov linéaire à partir de la matrice de nouvelle génération.</translation></message>
<message><source>Fig. 2: μ₁ = 0.9, μ₂ = 0.9</source><translation>Fig. 2 : μ₁ = 0,9 ; μ₂ = 0,9</translation></message>
<message><source>The paper gives no start, and only ranges for π, κ and δ₀; those values are assumed.</source><translation>L'article ne donne pas d'état initial, et seulement des plages pour π, κ et δ₀ ; ces valeurs sont supposées.</translation></message>
<message><source>Fig. 3: μ₁ = 0.8, μ₂ = 0.9</source><translation>Fig. 3 : μ₁ = 0,8 ; μ₂ = 0,9</translation></message>
<message><source>Fig. 4: μ₁ = 0.7, μ₂ = 0.8</source><translation>Fig. 4 : μ₁ = 0,7 ; μ₂ = 0,8</translation></message>
<message><source>Fig. 5: μ₁ = 0.5, μ₂ = 0.6</source><translation>Fig. 5 : μ₁ = 0,5 ; μ₂ = 0,6</translation></message>
<message><source>Fig. 6: μ₁ = 0.2, μ₂ = 0.3</source><translation>Fig. 6 : μ₁ = 0,2 ; μ₂ = 0,3</translation></message>
<message><source>Fig. 7: μ₁ = 0.2, μ₂ = 0.4</source><translation>Fig. 7 : μ₁ = 0,2 ; μ₂ = 0,4</translation></message>
<message><source>Fig. 8: μ₁ = 0.1, μ₂ = 0.2</source><translation>Fig. 8 : μ₁ = 0,1 ; μ₂ = 0,2</translation></message>
<message><source>Continuing arrivals (hepgui's variant)</source><translation>Arrivées continues (variante hepgui)</translation></message>
<message><source>Our own variant of the migration model, not published: people keep arriving, some infected, and a share is screened.</source><translation>Notre variante, non publiée, du modèle de migration : des personnes arrivent sans cesse, certaines infectées, et une part est dépistée.</translation></message>
<message><source>As many people leave as arrive, from every group alike.</source><translation>Il part autant de personnes qu'il en arrive, de tous les groupes dans la même proportion.</translation></message>
<message><source>Uninfected arrivals are susceptible. Infected arrivals go on to an acute infection, as in the paper, although most real ones are chronic.</source><translation>Les arrivants non infectés sont susceptibles. Les arrivants infectés passent à une infection aiguë, comme dans l'article, bien qu'en réalité la plupart soient des cas chroniques.</translation></message>
<message><source>An infected arrival who is screened infects nobody and is counted as immune. This is the most that screening could achieve.</source><translation>Un arrivant infecté qui est dépisté n'infecte personne et compte comme immunisé. C'est le maximum que le dépistage puisse apporter.</translation></message>
<message><source>Arrivals</source><translation>Arrivées</translation></message>
<message><source>Arrivals a year as a share of the population. As many people leave, so shares still add up to 1.</source><translation>Les arrivées annuelles, en part de la population. Autant de personnes partent : le total des parts reste égal à 1.</translation></message>
<message><source>Prevalence in arrivals</source><translation>Prévalence des arrivants</translation></message>
<message><source>The share of arrivals who are infected.</source><translation>La part des arrivants qui sont infectés.</translation></message>
<message><source>Arrivals screened</source><translation>Arrivants dépistés</translation></message>
<message><source>The share of arrivals who are tested and, if infected, cared for so that they infect nobody.</source><translation>La part des arrivants qui sont testés et, s'ils sont infectés, pris en charge de façon à n'infecter personne.</translation></message>
<message><source>Khan et al. (2013), Table 1</source><translation>Khan et al. (2013), tableau 1</translation></message>
<message><source>Uninfected arrivals</source><translation>Arrivants non infectés</translation></message>
<message><source>Unscreened infected arrivals</source><translation>Arrivants infectés non dépistés</translation></message>
<message><source>Screened infected arrivals</source><translation>Arrivants infectés dépistés</translation></message>
<message><source>Paper's values, with arrivals</source><translation>Valeurs de l'article, avec arrivées</translation></message>
<message><source>The paper's values, with assumed arrivals: 1% of the population a year, 5% of them infected.</source><translation>Les valeurs de l'article, avec des arrivées supposées : 1 % de la population par an, dont 5 % de personnes infectées.</translation></message>
<message><source>Screening arrivals</source><translation>Dépistage des arrivants</translation></message>
<message><source>The share of arrivals who are tested and, if infected, cared for. It replaces the present share.</source><translation>La part des arrivants qui sont testés et, s'ils sont infectés, pris en charge. Elle remplace la part actuelle.</translation></message>
<message><source>Acute, chronic and carrier stages</source><translation>Stades aigu, chronique et porteur</translation></message>
<message><source>Follows infection through latent, acute, chronic and carrier stages, with vaccination at birth and later, and deaths.</source><translation>Suit l'infection aux stades latent, aigu, chronique et porteur, avec vaccination à la naissance et plus tard, et décès.</translation></message>
<message><source>Births are constant, and the chance that an infection becomes chronic does not depend on age.</source><translation>Les naissances sont constantes, et le risque qu'une infection devienne chronique ne dépend pas de l'âge.</translation></message>
<message><source>Some children of carriers are infected at birth and become carriers at once.</source><translation>Certains enfants de porteuses sont infectés à la naissance et deviennent aussitôt porteurs.</translation></message>
<message><source>Recovery gives lifelong immunity; protection from the vaccine wanes.</source><translation>La guérison confère une immunité à vie ; la protection vaccinale décline.</translation></message>
<message><source>The paper gives no unit of time; years are assumed.</source><translation>L'article ne donne pas d'unité de temps ; on suppose des années.</translation></message>
<message><source>Latent</source><translation>Latents</translation></message>
<message><source>Living with chronic hepatitis B.</source><translation>Vivant avec une hépatite B chronique.</translation></message>
<message><source>Infected for the long term, without symptoms.</source><translation>Infectés durablement, sans symptômes.</translation></message>
<message><source>Recovered</source><translation>Guéris</translation></message>
<message><source>Immune after infection.</source><translation>Immunisés après l'infection.</translation></message>
<message><source>Vaccinated</source><translation>Vaccinés</translation></message>
<message><source>Protected by the vaccine.</source><translation>Protégés par le vaccin.</translation></message>
<message><source>Births</source><translation>Naissances</translation></message>
<message><source>Births a year, in the unit of the population. With the death rate it sets where the population settles.</source><translation>Les naissances par an, dans l'unité de la population. Avec le taux de mortalité, elles fixent le niveau où la population se stabilise.</translation></message>
<message><source>How fast an acute case infects susceptible people, per unit of the population.</source><translation>La vitesse à laquelle un cas aigu infecte les personnes susceptibles, par unité de population.</translation></message>
<message><source>Chronic infectiousness</source><translation>Contagiosité des chroniques</translation></message>
<message><source>How infectious a chronic case is, compared with an acute one.</source><translation>La contagiosité d'un cas chronique par rapport à un cas aigu.</translation></message>
<message><source>Latent to acute</source><translation>Latents vers aigus</translation></message>
<message><source>How fast latent infection becomes acute. 6 means after two months on average.</source><translation>La vitesse à laquelle l'infection latente devient aiguë. 6 signifie après deux mois en moyenne.</translation></message>
<message><source>Vaccine waning</source><translation>Déclin de l'effet vaccinal</translation></message>
<message><source>How fast vaccinated people become susceptible again.</source><translation>La vitesse à laquelle les personnes vaccinées redeviennent susceptibles.</translation></message>
<message><source>Direct acute recovery</source><translation>Guérison directe des aigus</translation></message>
<message><source>How fast acute cases recover without a long-term infection.</source><translation>La vitesse à laquelle les cas aigus guérissent sans infection durable.</translation></message>
<message><source>Share becoming chronic</source><translation>Part devenant chroniques</translation></message>
<message><source>Of acute cases that last, the share who become chronic; the others become carriers.</source><translation>Parmi les cas aigus qui persistent, la part qui devient chronique ; les autres deviennent porteurs.</translation></message>
<message><source>Acute to long-term</source><translation>Aigus vers infection durable</translation></message>
<message><source>How fast acute cases become chronic cases or carriers.</source><translation>La vitesse à laquelle les cas aigus deviennent des cas chroniques ou des porteurs.</translation></message>
<message><source>Chronic recovery</source><translation>Guérison des chroniques</translation></message>
<message><source>How fast chronic cases clear the virus.</source><translation>La vitesse à laquelle les cas chroniques éliminent le virus.</translation></message>
<message><source>Natural death rate</source><translation>Mortalité naturelle</translation></message>
<message><source>Deaths from other causes: one divided by life expectancy.</source><translation>Les décès dus à d'autres causes : l'inverse de l'espérance de vie.</translation></message>
<message><source>Chronic death rate</source><translation>Mortalité des chroniques</translation></message>
<message><source>Extra deaths among chronic cases, caused by hepatitis B.</source><translation>Les décès supplémentaires dus à l'hépatite B parmi les cas chroniques.</translation></message>
<message><source>Carrier death rate</source><translation>Mortalité des porteurs</translation></message>
<message><source>Extra deaths among carriers, caused by hepatitis B.</source><translation>Les décès supplémentaires dus à l'hépatite B parmi les porteurs.</translation></message>
<message><source>Deaths caused by hepatitis B.</source><translation>Les décès dus à l'hépatite B.</translation></message>
<message><source>The paper's illustration, not a place: the population falls from 320 toward 0.175.</source><translation>L'illustration de l'article, pas un lieu réel : la population baisse de 320 vers 0,175.</translation></message>
<message><source>Assumed values, not a real country: about 6% are infected, and 30% of newborns are vaccinated.</source><translation>Valeurs supposées, pas un pays réel : environ 6 % des personnes sont infectées, et 30 % des nouveau-nés sont vaccinés.</translation></message>
<message><source>Population bound</source><translation>Borne de la population</translation></message>
<message><source>The paper prints bξ/μ₀, which leaves out vaccinated births; the bound is b/μ₀.</source><translation>L'article imprime bξ/μ₀, qui omet les naissances vaccinées ; la borne est b/μ₀.</translation></message>
<message><source>Endemic L (eq. 3) at R0 = 2.5</source><translation>L endémique (éq. 3) pour R0 = 2,5</translation></message>
<message><source>Endemic V (eq. 3) at R0 = 2.5</source><translation>V endémique (éq. 3) pour R0 = 2,5</translation></message>
<message><source>The printed endemic L and V do not balance the equations.</source><translation>Les valeurs endémiques imprimées de L et V ne satisfont pas les équations.</translation></message>
<message><source>Peak of the chronic group</source><translation>Pic du groupe chronique</translation></message>
<message><source>The text has it falling from its start at 60; it first rises.</source><translation>Selon le texte, il baisse dès son départ à 60 ; en fait, il monte d'abord.</translation></message>
<message><source>Global stability of the endemic state</source><translation>Stabilité globale de l'état endémique</translation></message>
<message><source>The paper applies the Li-Muldowney criterion to three equations that are not a closed system. hepgui evaluates it on the full system, where it is evidence and not proof.</source><translation>L'article applique le critère de Li-Muldowney à trois équations qui ne forment pas un système fermé. hepgui l'évalue sur le système complet, où il constitue un indice et non une preuve.</translation></message>
<message><source>Fig. 1: all groups over time</source><translation>Fig. 1 : évolution de tous les groupes</translation></message>
<message><source>The paper's values and start, recomputed.</source><translation>Recalcul avec les valeurs et l'état initial de l'article.</translation></message>
<message><source>Fig. 2: varying newborns not vaccinated</source><translation>Fig. 2 : selon les nouveau-nés non vaccinés</translation></message>
<message><source>The text does not list the values it varies over; those shown are assumed.</source><translation>Le texte n'indique pas les valeurs qu'il fait varier ; celles affichées sont supposées.</translation></message>
<message><source>Fig. 3: varying infection at birth</source><translation>Fig. 3 : selon l'infection à la naissance</translation></message>
<message><source>Fig. 4: varying transmission rate</source><translation>Fig. 4 : selon le taux de transmission</translation></message>
<message><source>Fig. 5: varying vaccination rate</source><translation>Fig. 5 : selon le taux de vaccination</translation></message>
<message><source>Standard incidence</source><translation>Incidence standard</translation></message>
<message><source>Acute and carrier stages with vaccination and deaths; the risk of infection depends on the share infected.</source><translation>Stades aigu et porteur, avec vaccination et décès ; le risque d'infection dépend de la part des personnes infectées.</translation></message>
<message><source>The population size N is a constant, as the paper's analysis treats it; it is not the sum of the groups.</source><translation>La taille de la population N est une constante, comme dans l'analyse de l'article ; ce n'est pas la somme des groupes.</translation></message>
<message><source>Infected births grow with N times the number of carriers, so a real population size cannot be typed into N without lowering η to match.</source><translation>Les naissances infectées croissent comme N fois le nombre de porteurs : on ne peut donc pas donner à N une taille de population réelle sans réduire η en conséquence.</translation></message>
<message><source>Birth rate</source><translation>Taux de natalité</translation></message>
<message><source>Births per person a year.</source><translation>Les naissances par personne et par an.</translation></message>
<message><source>The share of unvaccinated newborns who are infected, for each carrier.</source><translation>La part des nouveau-nés non vaccinés qui sont infectés, par porteur.</translation></message>
<message><source>Not printed; recovered from the paper's Table 1.</source><translation>Valeur non imprimée, déduite du tableau 1 de l'article.</translation></message>
<message><source>Population size</source><translation>Taille de la population</translation></message>
<message><source>A constant in the equations. Above 3,561, with the other published values, carriers grow through births alone.</source><translation>Une constante des équations. Au-delà de 3 561, avec les autres valeurs publiées, les naissances suffisent à faire croître les porteurs.</translation></message>
<message><source>The paper's values, with its smallest start. N and γ are recovered from its Table 1.</source><translation>Les valeurs de l'article, avec son plus petit état initial. N et γ sont déduits de son tableau 1.</translation></message>
<message><source>Assumed values, not a real country: about 5% of 1,000 people are infected, and 30% of newborns are vaccinated.</source><translation>Valeurs supposées, pas un pays réel : environ 5 % de 1 000 personnes sont infectées, et 30 % des nouveau-nés sont vaccinés.</translation></message>
<message><source>Table 1: index of β</source><translation>Tableau 1 : indice de β</translation></message>
<message><source>Table 1: index of σ</source><translation>Tableau 1 : indice de σ</translation></message>
<message><source>Table 1: index of γ₁</source><translation>Tableau 1 : indice de γ₁</translation></message>
<message><source>This agrees by construction: γ was recovered from it.</source><translation>Concorde par construction : γ en a été déduit.</translation></message>
<message><source>Table 1: index of γ₃</source><translation>Tableau 1 : indice de γ₃</translation></message>
<message><source>Table 1: index of γ₂</source><translation>Tableau 1 : indice de γ₂</translation></message>
<message><source>Printed ten times too large.</source><translation>La valeur imprimée est dix fois trop grande.</translation></message>
<message><source>Table 1: index of η</source><translation>Tableau 1 : indice de η</translation></message>
<message><source>Table 1: index of ξ</source><translation>Tableau 1 : indice de ξ</translation></message>
<message><source>Differs outright; the printed value repeats that of η.</source><translation>Diffère nettement ; la valeur imprimée répète celle de η.</translation></message>
<message><source>Table 1: index of φ</source><translation>Tableau 1 : indice de φ</translation></message>
<message><source>Differs outright from the derivative of the paper's own R0.</source><translation>Diffère nettement de la dérivée du R0 de l'article lui-même.</translation></message>
<message><source>Disease-free S (eq. 13)</source><translation>S sans maladie (éq. 13)</translation></message>
<message><source>Equation 13 leaves out ξ and contradicts eq. 16, which is right.</source><translation>L'équation 13 omet ξ et contredit l'éq. 16, qui est juste.</translation></message>
<message><source>Endemic S (eq. 17)</source><translation>S endémique (éq. 17)</translation></message>
<message><source>The printed formula does not balance the equations. hepgui solves for the endemic state.</source><translation>La formule imprimée ne satisfait pas les équations. hepgui les résout pour trouver l'état endémique.</translation></message>
<message><source>R0 at N = 5,000</source><translation>R0 pour N = 5 000</translation></message>
<message><source>Above N = 3,561 carriers grow through births alone. The formula then gives a small number while infection rises, so R0 is undefined.</source><translation>Au-delà de N = 3 561, les naissances suffisent à faire croître les porteurs. La formule donne alors un petit nombre tandis que l'infection augmente : R0 n'est donc pas défini.</translation></message>
<message><source>Global stability of the disease-free state</source><translation>Stabilité globale de l'état sans maladie</translation></message>
<message><source>Table 1: sensitivity of R0</source><translation>Tableau 1 : sensibilité de R0</translation></message>
<message><source>The paper does not print two of its values, N and γ. They were worked out from this table.</source><translation>L'article ne donne pas deux de ses valeurs, N et γ. Elles ont été déduites de ce tableau.</translation></message>
<message><source>Fig. 1: R0 over β and γ₃</source><translation>Fig. 1 : R0 selon β et γ₃</translation></message>
<message><source>N and γ are not printed; they are recovered from Table 1. The ranges are assumed.</source><translation>N et γ ne sont pas imprimés ; ils sont déduits du tableau 1. Les plages sont supposées.</translation></message>
<message><source>Fig. 2: R0 over γ₁ and σ</source><translation>Fig. 2 : R0 selon γ₁ et σ</translation></message>
<message><source>Fig. 3: R0 over γ₂ and σ</source><translation>Fig. 3 : R0 selon γ₂ et σ</translation></message>
<message><source>Fig. 4: R0 over γ₃ and σ</source><translation>Fig. 4 : R0 selon γ₃ et σ</translation></message>
<message><source>Fig. 5: R0 over η and γ₁</source><translation>Fig. 5 : R0 selon η et γ₁</translation></message>
<message><source>Fig. 6: R0 over η and γ₃</source><translation>Fig. 6 : R0 selon η et γ₃</translation></message>
<message><source>Fig. 7: R0 over γ₁ and ξ</source><translation>Fig. 7 : R0 selon γ₁ et ξ</translation></message>
<message><source>Fig. 8: R0 over γ₂ and ξ</source><translation>Fig. 8 : R0 selon γ₂ et ξ</translation></message>
<message><source>Fig. 9: R0 over γ₃ and ξ</source><translation>Fig. 9 : R0 selon γ₃ et ξ</translation></message>
<message><source>Fig. 10: R0 over γ₁ and φ</source><translation>Fig. 10 : R0 selon γ₁ et φ</translation></message>
<message><source>Fig. 11: R0 over γ₂ and φ</source><translation>Fig. 11 : R0 selon γ₂ et φ</translation></message>
<message><source>Fig. 12: R0 over γ₁ and γ₂</source><translation>Fig. 12 : R0 selon γ₁ et γ₂</translation></message>
<message><source>Fig. 13: susceptible, several starts</source><translation>Fig. 13 : susceptibles, plusieurs départs</translation></message>
<message><source>N and γ are not printed; they are recovered from Table 1. The five starts are assumed to be evenly spaced over the paper's range.</source><translation>N et γ ne sont pas imprimés ; ils sont déduits du tableau 1. Les cinq départs sont supposés régulièrement espacés sur la plage de l'article.</translation></message>
<message><source>Fig. 14: latent, several starts</source><translation>Fig. 14 : latents, plusieurs départs</translation></message>
<message><source>Fig. 15: acute, several starts</source><translation>Fig. 15 : aigus, plusieurs départs</translation></message>
<message><source>Fig. 16: carriers, several starts</source><translation>Fig. 16 : porteurs, plusieurs départs</translation></message>
<message><source>Fig. 17: recovered, several starts</source><translation>Fig. 17 : rétablis, plusieurs départs</translation></message>
<message><source>Fig. 18: vaccinated, several starts</source><translation>Fig. 18 : vaccinés, plusieurs départs</translation></message>
<message><source>Screen half</source><translation>Dépister la moitié</translation></message>
<message><source>Screen 90%</source><translation>Dépister 90 %</translation></message>
<message><source>Vaccinate, treat, or both?</source><translation>Vacciner, traiter, ou les deux ?</translation></message>
<message><source>Vaccinate</source><translation>Vacciner</translation></message>
<message><source>Treat</source><translation>Traiter</translation></message>
<message><source>Vaccinate and treat</source><translation>Vacciner et traiter</translation></message>
<message><source>Newborn and catch-up vaccination</source><translation>Vaccination des nouveau-nés et rattrapage</translation></message>
<message><source>Newborns to 90%</source><translation>Nouveau-nés à 90 %</translation></message>
<message><source>Five-year catch-up</source><translation>Rattrapage sur cinq ans</translation></message>
<message><source>Both</source><translation>Les deux</translation></message>
</context></TS>